package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScatterTest {
    @Test
    void gaussianDrawsGiveTheGaussiansEllipsesThoughAFewJump() {
        Random random = new Random(1);
        List<Point> draws = IntStream.range(0, 20_000)
                .mapToObj(k -> k % 500 == 0
                        ? new Point(0, 900)
                        : new Point(5 + 2 * random.nextGaussian(), 0.5 * random.nextGaussian()))
                .toList();

        ErrorEllipses ellipses = new Scatter(new Point(5, 0), draws).ellipses().orElseThrow();

        assertThat(ellipses.at68().a()).isCloseTo(2 * 1.5096, withinPercentage(2));
        assertThat(ellipses.at68().b()).isCloseTo(0.5 * 1.5096, withinPercentage(2));
        assertThat(ellipses.at95().a()).isCloseTo(2 * 2.4477, withinPercentage(5));
    }

    @Test
    void aMagnificationWhoseDrawsStraddleACriticalCurveSaysSo() {
        double[] inverses =
                IntStream.range(0, 100).mapToDouble(k -> (k - 39.5) / 1000).toArray();

        assertThat(Magnification.of(
                                322,
                                Arrays.stream(inverses)
                                        .map(inverse -> 1 / inverse)
                                        .toArray())
                        .text())
                .isEqualTo("μ above 23, parity unsure");
        assertThat(Magnification.of(
                                -5,
                                Arrays.stream(inverses)
                                        .map(inverse -> 1 / (inverse - 0.21))
                                        .toArray())
                        .text())
                .isEqualTo("μ 5.0 (4.3 to 6.0)");
    }
}

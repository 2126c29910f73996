package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.PlainDelta;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class QuadAnglesTest {
    @Test
    void theResidualIsThePapersToRounding() {
        Random random = new Random(1);
        Supplier<Point> anywhere = () -> new Point(random.nextGaussian(), random.nextGaussian());
        for (int trial = 0; trial < 20_000; trial++) {
            Quad quad = new Quad("", anywhere.get(), anywhere.get(), anywhere.get(), anywhere.get());
            Point center = anywhere.get();
            assertThat(QuadAngles.of(quad, center).residual())
                    .isCloseTo(PlainDelta.residual(quad, center), within(1e-13));
        }
    }

    @Test
    void anglesFoldIntoZeroToPi() {
        Quad quad = new Quad("", new Point(3, 1), new Point(-2, 1), new Point(1, -5), new Point(1, -2));
        assertThat(QuadAngles.of(quad, new Point(1, 1))).isEqualTo(new QuadAngles(Math.PI, Math.PI / 2, 0));
    }
}

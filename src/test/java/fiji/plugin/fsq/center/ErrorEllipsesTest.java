package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorEllipsesTest {
    @Test
    void aGaussiansEllipsesLieAtItsKnownRadii() {
        ErrorEllipses ellipses = ErrorEllipses.gaussian(new Point(1, 2), new Covariance(1, 0, 4));
        assertThat(ellipses.at68().a()).isCloseTo(2 * 1.5096, within(1e-3));
        assertThat(ellipses.at95().b()).isCloseTo(2.4477, within(1e-3));
        assertThat(ellipses.at68().angleRad()).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(ellipses.sigmasTo(new Point(4, 2))).isCloseTo(3, within(1e-9));
        assertThat(ellipses.sigmasTo(new Point(1, 4))).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "fsq, formal",
        "fsq, bootstrap",
        "fsq, subsets",
        "witt, formal",
        "potential, formal",
        "potential, subsets"
    })
    void statisticalEllipsesMatchTheScatterUnderPureNoise(String method, String errors) {
        Settings settings = Settings.defaults().with("method", method).with("errors", errors);
        List<Estimate> estimates = IntStream.range(0, errors.equals("bootstrap") ? 30 : 60)
                .mapToObj(seed -> Analysis.run(ExactLens.OFF_CENTER.catalog(25, 1, seed), settings))
                .map(report -> report.results().get(0).estimate().orElseThrow())
                .toList();
        double scatter = Covariance.of(estimates.stream().map(Estimate::center).toList())
                .ellipse(Point.ORIGIN)
                .meanRadius();
        double claimed = estimates.stream()
                .mapToDouble(
                        estimate -> estimate.ellipses().orElseThrow().at68().meanRadius())
                .average()
                .orElseThrow();
        assertThat(claimed / (1.5096 * scatter)).isBetween(0.67, 1.5);
    }
}

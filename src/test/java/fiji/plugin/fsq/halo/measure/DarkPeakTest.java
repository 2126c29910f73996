package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DarkPeakTest {
    /** The peak has a round error of 1, and has been drawn from (−4, 0) to the origin. */
    @ParameterizedTest
    @CsvSource({"-4, 0, 0", "-2, 0, 0", "-7, 0, 3", "3, 0, 3", "-2, 5, 5"})
    void anOffsetCountsOnlyAsFarAsThePullCannotExplainIt(double x, double y, double sigmas) {
        DarkPeak dark = new DarkPeak(
                Point.ORIGIN,
                new Point(4, 0),
                Optional.of(ErrorEllipses.gaussian(Point.ORIGIN, Covariance.round(1))),
                Optional.of(new Point(x, y)),
                true);

        assertThat(dark.galaxyOffsetSigmas().orElseThrow()).isCloseTo(sigmas, within(1e-9));
    }
}

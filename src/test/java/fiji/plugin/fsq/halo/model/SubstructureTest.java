package fiji.plugin.fsq.halo.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PlaneWave;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstructureTest {
    private static final Substructure PROCESS = new Substructure(Priors.FINE_SHARE_WITH_MEMBERS, 0.015, 2);
    private static final Affine FRAME = Affine.similarity(20, 0.7, true, new Point(5, -8));
    private static final Point CENTER = new Point(11, 4);

    /** With a unit normal number for each wave, the covariance of the draws is the sum of the waves' products. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0.5", "-2, 3", "0, 6", "9, -4", "25, 10"})
    void theDrawsHaveTheCovarianceThatTheLikelihoodUses(double dx, double dy) {
        Point other = CENTER.plus(new Point(dx, dy));
        for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
            Point drawn = PROCESS.waves(FRAME).stream()
                    .map(wave -> wave.at(other)
                            .deflection()
                            .times(wave.at(CENTER).deflection().dot(axis) / (20 * 20)))
                    .reduce(Point.ORIGIN, Point::plus);

            // The waves are few, so far apart they leave about 1/√(their number) of the variance.
            assertThat(drawn.distanceTo(new LensSum(PROCESS.ripples(20, List.of(CENTER), List.of(axis), new double[1]))
                            .at(other)
                            .deflection()))
                    .isLessThan((dx * dx + dy * dy < 20 ? 0.03 : 0.1) * PROCESS.totalVariance());
        }
    }

    /** Delays read the potential, whose covariance with itself and with the deflections must agree too. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0.5", "-2, 3", "0, 6", "9, -4", "25, 10"})
    void theDrawsPotentialHasTheCovarianceThatTheLikelihoodUses(double dx, double dy) {
        Point other = CENTER.plus(new Point(dx, dy));
        Lens drawn = new LensSum(PROCESS.waves(FRAME).stream()
                .map(wave -> new PlaneWave(
                        wave.waveVector(), wave.phaseRad(), wave.height() * wave.potential(CENTER) / (20 * 20)))
                .toList());
        Lens used = new LensSum(PROCESS.ripples(20, List.of(CENTER), List.of(Point.ORIGIN), new double[] {1}));
        double variance = used.potential(CENTER);

        assertThat(drawn.potential(other)).isCloseTo(used.potential(other), within(0.1 * variance));
        assertThat(drawn.at(other).deflection().distanceTo(used.at(other).deflection()))
                .isLessThan(0.1 * Math.sqrt(variance * PROCESS.totalVariance()));
    }
}

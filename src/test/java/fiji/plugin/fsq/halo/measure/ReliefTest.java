package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PlaneWave;
import fiji.plugin.fsq.lens.TruncatedEllipsoid;
import fiji.plugin.fsq.lens.TruncatedSphere;
import fiji.plugin.fsq.testing.SmoothedPeaks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReliefTest {
    private static final double SIGMA = 3;

    /** A halo, and a galaxy with a cusp beside its center. */
    private static final Lens LENS = new LensSum(List.of(
            new IsothermalEllipsoid(EllipticalShape.of(new Point(40, -7), 0.6, 0.4), 20, 8),
            new TruncatedSphere(new Point(43.3, -4.6), 1.5, 0.1, 8),
            new ExternalShear(Point.ORIGIN, 0.05, 0.02)));

    private static final Lens ALL_KINDS = new LensSum(List.of(
            new IsothermalEllipsoid(EllipticalShape.of(new Point(1, -2), 0.6, 0.4), 12, 5),
            new IsothermalEllipsoid(EllipticalShape.of(new Point(2, -1), 0.6, 0.4), 1, 0.3),
            TruncatedEllipsoid.of(EllipticalShape.of(new Point(-14, 9), 0.8, 2), 9, 3, 40),
            new TruncatedSphere(new Point(6, 3), 1.5, 0.1, 8),
            new PlaneWave(new Point(0.2, -0.15), 1, 9),
            new GaussianRipples(
                    4,
                    List.of(new Point(-2, -4), new Point(5, 1)),
                    List.of(new Point(2, -1), new Point(-1, 3)),
                    new double[] {-8, 5})));

    /** Summed in rings about the cusp, which resolves it. */
    private static double smoothed(Point at) {
        double sum = 0;
        for (double radius = 0.01; radius < 30; radius *= 1.04) {
            for (int step = 0; step < 72; step++) {
                Point point = new Point(43.3, -4.6).plus(Point.polar(radius, step * Math.PI / 36));
                sum += radius
                        * radius
                        * LENS.at(point).convergence()
                        * Math.exp(-Math.pow(point.distanceTo(at) / SIGMA, 2) / 2);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"40, -7", "33.1, -15.4", "52.7, 0.2"})
    void thePeakIsThatOfTheSmoothedConvergence(double x, double y) {
        Point peak = Relief.peak(LENS, SIGMA, new Point(x, y));

        // Lower all around at 0.06 σ means that the true peak lies within half of that.
        for (int step = 0; step < 8; step++) {
            assertThat(smoothed(peak.plus(Point.polar(0.06 * SIGMA, step * Math.PI / 4))))
                    .isLessThan(smoothed(peak));
        }
    }

    /** The sum over the lattice knows nothing of the masses' form, so the two are independent. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 2, 5})
    void aLensOfEveryKindOfPartHasThePeakThatItsPotentialGives(double sigma) {
        Point peak = Relief.peak(ALL_KINDS, sigma, new Point(1.5, -1.5));

        assertThat(peak.distanceTo(SmoothedPeaks.of(ALL_KINDS, sigma, new Point(1.5, -1.5))))
                .isLessThan(0.02 * sigma);
    }

    @Test
    void theBendIsTheSlopeOfTheSlope() {
        Point at = new Point(3, 0.5);
        Point step = new Point(3e-4, -4e-4);

        Point change = Relief.of(ALL_KINDS, at.plus(step), SIGMA)
                .slope()
                .minus(Relief.of(ALL_KINDS, at.minus(step), SIGMA).slope());

        Point expected = Relief.of(ALL_KINDS, at, SIGMA).bend().apply(step.times(2));
        assertThat(change.distanceTo(expected)).isLessThan(0.02 * expected.length());
    }
}

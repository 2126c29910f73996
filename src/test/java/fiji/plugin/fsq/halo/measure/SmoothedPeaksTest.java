package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothedPeaksTest {
    private static final double SIGMA = 3;

    /** A halo, and a galaxy with a cusp beside its center. */
    private static final Lens LENS = new LensSum(List.of(
            new IsothermalEllipsoid(EllipticalShape.of(new Point(40, -7), 0.6, 0.4), 20, 8),
            new TruncatedSphere(new Point(43.3, -4.6), 1.5, 0.1, 8),
            new ExternalShear(Point.ORIGIN, 0.05, 0.02)));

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
        Point peak = SmoothedPeaks.of(LENS, SIGMA, new Point(x, y));

        // Lower all around at 0.06 σ means that the true peak lies within half of that.
        for (int step = 0; step < 8; step++) {
            assertThat(smoothed(peak.plus(Point.polar(0.06 * SIGMA, step * Math.PI / 4))))
                    .isLessThan(smoothed(peak));
        }
    }
}

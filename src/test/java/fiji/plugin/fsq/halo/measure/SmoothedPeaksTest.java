package fiji.plugin.fsq.halo.measure;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.Plummer;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The sum over the lattice knows nothing of the masses' form, so the two are independent. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 2, 5})
    void isothermalMassesHaveTheSamePeakAsSumsOfGaussians(double sigma) {
        List<Lens> lenses = List.of(
                new IsothermalEllipsoid(EllipticalShape.of(new Point(1, -2), 0.6, 0.4), 12, 5),
                new IsothermalEllipsoid(EllipticalShape.of(new Point(2, -1), 0.6, 0.4), 1, 0.3),
                new IsothermalEllipsoid(EllipticalShape.of(new Point(-14, 9), 0.8, 2), 9, 3),
                new TruncatedSphere(new Point(6, 3), 1.5, 0.1, 8),
                new Plummer(new Point(-2, -4), 8, 4));
        SmoothedIsothermals sorted = SmoothedIsothermals.among(lenses);
        SmoothedPeaks lattice = new SmoothedPeaks(Affine.similarity(sigma, 0.9, true, new Point(3, 1)), 0.5);
        Point start = new Point(1.5, -1.5);

        Point found =
                lattice.climb(node -> new LensSum(sorted.others()).potential(lattice.position(node)), sorted, start);

        assertThat(found.distanceTo(SmoothedPeaks.of(new LensSum(lenses), sigma, start)))
                .isLessThan(0.02 * sigma);
    }
}

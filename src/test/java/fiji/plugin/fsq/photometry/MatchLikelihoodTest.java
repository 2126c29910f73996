package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MatchLikelihoodTest {
    private static final double NOISE = 0.1;

    /** Of an isothermal sphere of radius 10 at the origin, whose four draws shift the deflection by ±spread along each axis. */
    private static Ray ray(double x, double y, double spread) {
        Point at = new Point(x, y);
        Point deflection = at.times(10 / at.length());
        List<LensField> drawn = IntStream.range(0, 4)
                .mapToObj(i -> deflection.plus(Point.polar(spread * Math.sqrt(2), i * Math.PI / 2)))
                .map(moved -> new LensField(moved.x(), moved.y(), 0.5, 0.1, 0))
                .toList();
        return Ray.of(at, new LensField(deflection.x(), deflection.y(), 0.5, 0.1, 0), drawn);
    }

    @Test
    void aPairOfAnIsothermalSphereGivesItsDistanceRatio() {
        RayBundle pair = RayBundle.of(List.of(ray(11, 0, 0), ray(-5, 0, 0)), new RayBundle.Prior(1, 10), NOISE);

        assertThat(pair.ratio()).isCloseTo(16.0 / 20, within(1e-5));
        assertThat(pair.ratioError()).isCloseTo(Math.sqrt(2) * NOISE / 20, within(1e-5));
    }

    @Test
    void anErrorThatTheRaysShareDoesNotCount() {
        RayBundle.Prior known = new RayBundle.Prior(1, 0);

        // The sources lie at x = 3 and x = 4.
        assertThat(RayBundle.of(List.of(ray(13, 0, 0.5), ray(-6, 0, 0.5)), known, NOISE)
                        .chiSquare())
                .isCloseTo(1 / (2 * NOISE * NOISE), within(1e-9));
        assertThat(RayBundle.of(List.of(ray(13, 0, 0.5), ray(-6, 0, 0)), known, NOISE)
                        .chiSquare())
                .isCloseTo(1 / (2 * NOISE * NOISE + 0.25), within(1e-9));
    }

    @Test
    void theDensityOfAThirdRaysSourceIntegratesToOne() {
        RayBundle.Prior prior = new RayBundle.Prior(1, 0.05);
        List<Ray> two = List.of(ray(13, 0, 0.2), ray(-7.2, 0.1, 0));
        Ray third = ray(0, 10, 0.1);
        RayBundle before = RayBundle.of(two, prior, NOISE);
        double step = 0.08;
        double sum = 0;
        for (int i = -60; i <= 60; i++) {
            for (int j = -60; j <= 60; j++) {
                Ray moved = new Ray(new Point(3 + i * step, 10 + j * step), third.field(), third.departures());
                sum += RayBundle.of(List.of(two.get(0), two.get(1), moved), prior, NOISE)
                                .densityBeyond(before)
                        * step
                        * step;
            }
        }

        assertThat(sum).isCloseTo(1, within(0.002));
    }

    @Test
    void aNeighborOfAnotherColorIsAnotherSource() {
        BiFunction<Double, Double, Candidate> at = (x, color) -> new Candidate(
                new CompactSource(new Point(x, 0), 4, new Point(color, 0), 0, Point.ORIGIN, true),
                ray(x, 0, 0),
                1,
                1,
                1);
        Candidate red = at.apply(13.0, 0.5);
        TrialSystem system = TrialSystem.of(List.of(red.ray()), List.of(red), new RayBundle.Prior(1, 0), NOISE);

        assertThat(system.claims(at.apply(13.2, 0.4), 0.3)).isTrue();
        assertThat(system.claims(at.apply(13.2, -0.3), 0.3)).isFalse();
        assertThat(system.claims(at.apply(13.4, 0.5), 0.3)).isFalse();
    }

    @Test
    void theFluxDensityIsStudentsT() {
        double scale = 3.0 / 8 / Resemblance.ofFlux(0);

        assertThat(Resemblance.ofFlux(1.1)).isCloseTo(new TDistribution(4).density(1.1 / scale) / scale, within(1e-12));
    }

    @Test
    void anImageIsExpectedToLieAlongTheShear() {
        // Beside an isothermal sphere on the x axis, images are stretched along y.
        LensField beside = new LensField(10, 0, 0.45, -0.45, 0);
        Function<Point, Double> odds = elongation -> StatUtils.mean(
                Resemblance.ofShape(new CompactSource(Point.ORIGIN, 4, Point.ORIGIN, 0, elongation, true), beside));

        assertThat(odds.apply(new Point(-0.7, 0))).isGreaterThan(2);
        assertThat(odds.apply(new Point(0.7, 0))).isLessThan(0.5);
    }
}

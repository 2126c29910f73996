package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    void twoRaysDifferOnlyByTheErrorsThatTheyDoNotShare() {
        assertThat(ray(13, 0, 0.5).varianceFrom(ray(-6, 0, 0.2), new Point(0.6, 0.8)))
                .isCloseTo(0.3 * 0.3, within(1e-12));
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

    private static CompactSource source(double color, double logBrightness, double width) {
        return new CompactSource(Point.ORIGIN, 4, logBrightness, width, 0, new Point(color, 0), 0, Point.ORIGIN, true);
    }

    /** The two images that the sphere makes of a source at (x, y), with the given odds. */
    private static SystemSearch.Found pair(double x, double y, double color, double odds) {
        Point behind = new Point(x, y);
        List<Candidate> images = Stream.of(10, -10)
                .map(radius -> behind.plus(behind.times(radius / behind.length())))
                .map(at -> new Candidate(source(color, 4, 0), ray(at.x(), at.y(), 0), 1, 1, 1))
                .toList();
        return new SystemSearch.Found(
                TrialSystem.of(images.stream().map(Candidate::ray).toList(), images, new RayBundle.Prior(1, 0), NOISE),
                odds);
    }

    @Test
    void knotsOfAListedSystemAreNotOfferedWhateverTheirColor() {
        SystemSearch.Found knot = pair(3.7, 0, -0.3, 1000);
        SystemSearch.Found nextKnot = pair(4.4, 0, 0.5, 2000);
        SystemSearch.Found other = pair(0, 3, 0.5, 10);

        assertThat(new DistinctSystems(1)
                        .among(
                                List.of(nextKnot, knot, other),
                                List.of(pair(3, 0, 0.5, 1).system())))
                .containsExactly(other);
    }

    @Test
    void aNewGalaxyIsOfferedOnceButANeighborOfAnotherColorToo() {
        SystemSearch.Found best = pair(3, 0, 0.5, 1000);
        SystemSearch.Found neighbor = pair(2.4, 0, -0.3, 10);

        assertThat(new DistinctSystems(1).among(List.of(best, pair(3.6, 0, 0.4, 100), neighbor), List.of()))
                .containsExactly(best, neighbor);
    }

    @Test
    void anotherColorSurfaceBrightnessOrWidthMakesAnotherGalaxy() {
        CompactSource faint = source(0.5, 3, 0.1);

        assertThat(Resemblance.arePlainlyUnlike(source(0.45, 3.3, 0.2), faint, 0))
                .isFalse();
        assertThat(Resemblance.arePlainlyUnlike(source(-0.3, 3, 0.1), faint, 0)).isTrue();
        assertThat(Resemblance.arePlainlyUnlike(source(0.5, 3, 0.8), faint, 0)).isTrue();
        // Five times as bright is too much, unless a far higher magnification lifts a small source out of the blur.
        assertThat(Resemblance.arePlainlyUnlike(source(0.5, 3 + Math.log(5), 0.1), faint, 0))
                .isTrue();
        assertThat(Resemblance.arePlainlyUnlike(source(0.5, 3 + Math.log(5), 0.1), faint, Math.log(10)))
                .isFalse();
    }

    @Test
    void theDensityOnALineIsStudentsT() {
        assertThat(Resemblance.onLine(1.1, 0.3))
                .isCloseTo(new TDistribution(4).density(1.1 / 0.3) / 0.3, within(1e-12));
    }

    @Test
    void anImageIsExpectedToLieAlongTheShear() {
        // Beside an isothermal sphere on the x axis, images are stretched along y.
        LensField beside = new LensField(10, 0, 0.45, -0.45, 0);
        Function<Point, Double> odds = elongation -> StatUtils.mean(Resemblance.ofShape(
                new CompactSource(Point.ORIGIN, 4, 4, 0, 0, Point.ORIGIN, 0, elongation, true), beside));

        assertThat(odds.apply(new Point(-0.7, 0))).isGreaterThan(2);
        assertThat(odds.apply(new Point(0.7, 0))).isLessThan(0.5);
    }
}

package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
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
        return Ray.of(at, new LensField(deflection.x(), deflection.y(), 0.5, 0.1, 0), drawn::get, drawn.size());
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

        // The sources lie at x = 3 and x = 4. A Student's t of 4 degrees has twice the variance of its scale.
        assertThat(RayBundle.of(List.of(ray(13, 0, 0.5), ray(-6, 0, 0.5)), known, NOISE)
                        .chiSquare())
                .isCloseTo(1 / (2 * NOISE * NOISE), within(1e-9));
        assertThat(RayBundle.of(List.of(ray(13, 0, 0.5), ray(-6, 0, 0)), known, NOISE)
                        .chiSquare())
                .isCloseTo(1 / (2 * NOISE * NOISE + 0.25 / 2), within(1e-9));
    }

    @Test
    void twoRaysDifferOnlyByTheErrorsThatTheyDoNotShare() {
        assertThat(ray(13, 0, 0.5).varianceFrom(ray(-6, 0, 0.2), new Point(0.6, 0.8)))
                .isCloseTo(0.3 * 0.3 / 2, within(1e-12));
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
                Ray moved =
                        new Ray(new Point(3 + i * step, 10 + j * step), third.field(), third.alongX(), third.alongY());
                sum += RayBundle.of(List.of(two.get(0), two.get(1), moved), prior, NOISE)
                                .densityBeyond(before)
                        * step
                        * step;
            }
        }

        assertThat(sum).isCloseTo(1, within(0.002));
    }

    @Test
    void aTrustedPairMovesAnUncertainRayAsAWeightedMeanWould() {
        Ray uncertain = ray(13, 0, 0.5);
        TrialSystem pair =
                TrialSystem.of(List.of(uncertain, ray(-6, 0, 0)), List.of(), new RayBundle.Prior(1, 0), NOISE);
        double ownWeight = 1 / 0.125;
        double pairWeight = 1 / (2 * NOISE * NOISE);

        Ray after = LensUpdate.of(List.of(pair), 4).applyTo(uncertain);

        assertThat(after.source(1).x())
                .isCloseTo((3 * ownWeight + 4 * pairWeight) / (ownWeight + pairWeight), within(1e-9));
        assertThat(after.source(1).y()).isCloseTo(0, within(1e-9));
        assertThat(after.variance()).isCloseTo(2 / (ownWeight + pairWeight), within(1e-9));
    }

    @Test
    void twoPeaksOfOneArcAreFarLessTellingThanTwoThatLieApart() {
        IntToDoubleFunction oddsOn = island -> {
            Candidate first = new Candidate(peak(4, 0, 1), ray(13, 0, 0), 0.01, 0.1, 1);
            TrialSystem alone = TrialSystem.of(List.of(first.ray()), List.of(first), new RayBundle.Prior(1, 0), NOISE);
            return alone.with(new Candidate(peak(4, 0, island), ray(-7, 0, 0), 0.01, 0.1, 1))
                    .oddsOver(alone);
        };

        assertThat(oddsOn.applyAsDouble(2)).isGreaterThan(1000);
        assertThat(oddsOn.applyAsDouble(1)).isLessThan(10);
    }

    private static CompactSource peak(double logFlux, double color, int island) {
        return new CompactSource(Point.ORIGIN, logFlux, 4, 0, 0, new Point(color, 0), 0, Point.ORIGIN, true, island);
    }

    private static CompactSource source(double color, double logBrightness, double width) {
        return new CompactSource(
                Point.ORIGIN, 4, logBrightness, width, 0, new Point(color, 0), 0, Point.ORIGIN, true, 0);
    }

    /** The two images that the sphere makes of a source at (x, y), with the given odds. */
    private static SystemSearch.Found pair(double x, double y, double color, double odds) {
        return pair(new Point(x, y), source(color, 4, 0), odds);
    }

    private static SystemSearch.Found pair(Point behind, CompactSource look, double odds) {
        List<Candidate> images = Stream.of(10, -10)
                .map(radius -> behind.plus(behind.times(radius / behind.length())))
                .map(at -> new Candidate(look, ray(at.x(), at.y(), 0), 1, 1, 1))
                .toList();
        return found(images, odds);
    }

    private static SystemSearch.Found found(List<Candidate> images, double odds) {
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
    void aGalaxyOfUnbrokenLightIsOfferedOnceAtItsSharpestTrustedKnot() {
        SystemSearch.Found arm = pair(new Point(3, 0), peak(3, -0.5, 7), 1e6);
        SystemSearch.Found core = pair(new Point(4.5, 0), peak(4, 0.5, 7), 1000);
        SystemSearch.Found doubtful = pair(new Point(3, 1.5), peak(5, 0, 7), 5);
        List<Candidate> ofTwoKnots = List.of(
                pair(new Point(2, 0), peak(6, 0, 7), 1).system().seen().get(0),
                pair(new Point(4, 0), peak(6, 0, 7), 1).system().seen().get(1));
        SystemSearch.Found jumble = found(ofTwoKnots, 500);

        assertThat(new DistinctSystems(1).among(List.of(arm, core, jumble, doubtful), List.of()))
                .containsExactly(new SystemSearch.Found(core.system(), arm.odds()));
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
                new CompactSource(Point.ORIGIN, 4, 4, 0, 0, Point.ORIGIN, 0, elongation, true, 0), beside));

        assertThat(odds.apply(new Point(-0.7, 0))).isGreaterThan(2);
        assertThat(odds.apply(new Point(0.7, 0))).isLessThan(0.5);
    }
}

package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LensSolverTest {
    private static final Point CENTER = new Point(0.31, -0.17);
    private static final Square SEARCHED = new Square(Point.ORIGIN, 20);
    private static final double EXACT_PERCENT = 1e-6;

    /** With shear γ along the axes, a singular isothermal sphere's caustic is an astroid with known cusps and folds. */
    private static final double SHEAR = 0.1;

    private static final Lens SHEARED_SPHERE = new LensSum(List.of(sphere(1), new ExternalShear(CENTER, SHEAR, 0)));

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 1, 5})
    void aPointMassMakesItsTwoImages(double u) {
        double einstein = 1.3;
        SourceImages solution =
                new LensSolver(new Plummer(CENTER, einstein, 0), SEARCHED).solve(onRay(u * einstein), 1);
        double root = Math.sqrt(u * u + 4);
        double excess = (u * u + 2) / (2 * u * root);
        assertImages(solution, einstein * (u + root) / 2, 0.5 + excess, einstein * (u - root) / 2, 0.5 - excess);
        assertThat(delay(solution))
                .isCloseTo(
                        einstein * einstein * (u * root / 2 + Math.log((root + u) / (root - u))),
                        withinPercentage(EXACT_PERCENT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.4, 1.29})
    void anIsothermalSphereMakesItsTwoImages(double beta) {
        for (Lens lens : List.of(
                sphere(2.6), new EllipticalPotential(new IsothermalProfile(2.6, 0), EllipticalShape.round(CENTER)))) {
            SourceImages solution = new LensSolver(lens, SEARCHED).solve(onRay(beta), 0.5);
            assertImages(solution, beta + 1.3, 1 + 1.3 / beta, beta - 1.3, 1 - 1.3 / beta);
            assertThat(delay(solution)).isCloseTo(2 * 1.3 * beta, withinPercentage(EXACT_PERCENT));
        }
    }

    @Test
    void aSourceOutsideTheSpheresCutHasOneImage() {
        assertThat(new LensSolver(sphere(1.3), SEARCHED).solve(onRay(1.31), 1).images())
                .hasSize(1);
    }

    @Test
    void aSourceInFrontOfTheLensIsWhereItSeems() {
        assertThat(new LensSolver(sphere(1), new Square(CENTER, 4))
                        .solve(CENTER, 0)
                        .images())
                .containsExactly(new PointImage(CENTER, 1, ImageType.MINIMUM, 0));
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 1e-3", "1e-9, 1e-6"})
    void closePairsAtFoldsAndCuspsAreSplit(double foldDepth, double cuspDepth) {
        LensSolver solver = new LensSolver(SHEARED_SPHERE, SEARCHED);
        for (int step = 0; step < 24; step++) {
            Point caustic = astroid(step * Math.PI / 12);
            double depth = step % 6 == 0 ? cuspDepth : foldDepth;
            SourceImages inside = solver.solve(CENTER.plus(caustic.times(1 - depth)), 1);
            SourceImages outside = solver.solve(CENTER.plus(caustic.times(1 + depth)), 1);
            assertThat(inside.images())
                    .as("inside at step %d", step)
                    .extracting(PointImage::type)
                    .containsExactlyInAnyOrder(
                            ImageType.MINIMUM, ImageType.MINIMUM, ImageType.SADDLE, ImageType.SADDLE);
            assertThat(outside.images()).as("outside at step %d", step).hasSize(2);
        }
    }

    @Test
    void aSourceOnACuspIsReportedAsUnresolvedAndKeepsItsFarImage() {
        SourceImages solution = new LensSolver(SHEARED_SPHERE, SEARCHED)
                .solve(CENTER.plus(astroid(0).times(1 - 1e-9)), 1);
        assertThat(solution.resolved()).isFalse();
        assertThat(solution.images()).anyMatch(image -> image.position().x() < CENTER.x() - 1);
    }

    @Test
    void anEinsteinRingIsReportedAsUnresolved() {
        assertThat(new LensSolver(new Plummer(CENTER, 1, 0), SEARCHED)
                        .solve(CENTER, 1)
                        .resolved())
                .isFalse();
    }

    @Test
    void tenThousandSourcesObeyTheOddImageTheoremAndMapBack() {
        Random random = new Random(3);
        int misses = 0;
        int most = 0;
        double worst = 0;
        for (int cluster = 0; cluster < 10; cluster++) {
            Lens lens = lumpyLens(random, cluster);
            LensSolver solver = new LensSolver(lens, SEARCHED);
            for (int i = 0; i < 1000; i++) {
                Point source = CENTER.plus(Point.polar(0.8 * random.nextDouble(), 7 * random.nextDouble()));
                double efficiency = 0.6 + 0.6 * random.nextDouble();
                SourceImages solution = solver.solve(source, efficiency);
                int index = solution.count(ImageType.MINIMUM)
                        + solution.count(ImageType.MAXIMUM)
                        - solution.count(ImageType.SADDLE);
                misses += index == 1 && solution.resolved() ? 0 : 1;
                most = Math.max(most, solution.images().size());
                for (PointImage image : solution.images()) {
                    worst = Math.max(
                            worst,
                            lens.at(image.position())
                                    .times(efficiency)
                                    .sourceOf(image.position())
                                    .distanceTo(source));
                }
            }
        }
        assertThat(misses).as("sources with a missing image").isZero();
        assertThat(worst).as("in Einstein radii").isLessThan(1e-9);
        assertThat(most).as("the lenses are no easy ones").isGreaterThanOrEqualTo(9);
    }

    /** A lost pair leaves the count of minima, maxima and saddles right, so the theorem alone cannot show it. */
    @Test
    void anyPointIsAmongTheImagesOfItsOwnSource() {
        Random random = new Random(4);
        for (int cluster = 0; cluster < 3; cluster++) {
            Lens lens = lumpyLens(random, cluster);
            LensSolver solver = new LensSolver(lens, SEARCHED);
            List<Point> criticalPoints = CurveTracer.trace(lens, 1, new Grid(CENTER, 0.03, 161)).stream()
                    .flatMap(curve -> curve.points().stream())
                    .toList();
            assertThat(criticalPoints).hasSizeGreaterThan(100);
            for (Point critical : criticalPoints) {
                Point image = critical.plus(Point.polar(1e-4, 7 * random.nextDouble()));
                assertThat(solver.solve(lens.at(image).sourceOf(image), 1).images())
                        .anyMatch(found -> found.position().distanceTo(image) < 1e-7);
            }
        }
    }

    @Test
    void theCausticOfAShearedSphereIsItsAstroid() {
        List<CriticalCurve> curves = CurveTracer.trace(SHEARED_SPHERE, 1, new Grid(Point.ORIGIN, 0.05, 81)).stream()
                .filter(curve -> curve.points().size() > 20)
                .toList();
        assertThat(curves).singleElement().satisfies(curve -> {
            assertThat(curve.closed()).isTrue();
            for (int i = 0; i < curve.points().size(); i++) {
                Point point = curve.points().get(i);
                assertThat(curve.caustic()
                                .get(i)
                                .distanceTo(
                                        CENTER.plus(astroid(point.minus(CENTER).angleRad()))))
                        .isLessThan(1e-9);
                assertThat(point.distanceTo(
                                curve.points().get((i + 1) % curve.points().size())))
                        .isLessThan(0.071);
            }
        });
    }

    @Test
    void aCurveThatLeavesTheGridIsOpen() {
        assertThat(CurveTracer.trace(new Plummer(CENTER, 1, 0), 1, new Grid(CENTER.plus(new Point(1, 0)), 0.05, 21)))
                .singleElement()
                .satisfies(curve -> assertThat(curve.closed()).isFalse());
    }

    private static Lens sphere(double einsteinRadius) {
        return new IsothermalEllipsoid(EllipticalShape.round(CENTER), einsteinRadius, 0);
    }

    private static Point astroid(double angleRad) {
        return new Point(
                -2 * SHEAR / (1 + SHEAR) * Math.pow(Math.cos(angleRad), 3),
                2 * SHEAR / (1 - SHEAR) * Math.pow(Math.sin(angleRad), 3));
    }

    /** Of Einstein radius about 1, with 30 subhalos. */
    private static Lens lumpyLens(Random random, int kind) {
        EllipticalShape shape = EllipticalShape.of(CENTER, 0.7 + 0.25 * random.nextDouble(), 7 * random.nextDouble());
        List<Lens> parts = new ArrayList<>();
        parts.add(
                switch (kind % 3) {
                    case 0 -> new IsothermalEllipsoid(shape, 1, 0.05);
                    case 1 -> new EllipticalPotential(new NfwProfile(0.35, 3), shape);
                    default -> new EllipticalPotential(new IsothermalProfile(1, 0.05), shape);
                });
        parts.add(ExternalShear.fromMassToward(CENTER, 0.05, 7 * random.nextDouble()));
        for (int i = 0; i < 30; i++) {
            Point at = shape.onEllipse(2 * random.nextDouble(), 7 * random.nextDouble());
            parts.add(new Plummer(at, 0.08, 0.01 + 0.1 * random.nextDouble()));
        }
        return new LensSum(parts);
    }

    private static Point onRay(double distance) {
        return CENTER.plus(Point.polar(distance, 0.9));
    }

    private static double delay(SourceImages solution) {
        return solution.images().get(1).arrivalTime() - solution.images().get(0).arrivalTime();
    }

    private static void assertImages(
            SourceImages solution, double first, double firstMu, double second, double secondMu) {
        assertThat(solution.resolved()).isTrue();
        List<PointImage> images = solution.images();
        assertThat(images).extracting(PointImage::type).containsExactly(ImageType.MINIMUM, ImageType.SADDLE);
        assertThat(images.get(0).position().distanceTo(onRay(first))).isLessThan(1e-8);
        assertThat(images.get(1).position().distanceTo(onRay(second))).isLessThan(1e-8);
        assertThat(images.get(0).magnification()).isCloseTo(firstMu, withinPercentage(EXACT_PERCENT));
        assertThat(images.get(1).magnification()).isCloseTo(secondMu, withinPercentage(EXACT_PERCENT));
    }
}

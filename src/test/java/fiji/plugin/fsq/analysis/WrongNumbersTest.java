package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.table.QuadTable;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.HaloSample;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MagnifiedTarget;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.lens.CriticalCurve;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.testing.Reference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that once gave a wrong number with the status ok. The right ones are those of their README. */
class WrongNumbersTest {
    private static Path input(String name) {
        return Reference.path("../inputs/results/" + name);
    }

    private static Report run(Path catalog, String... options) {
        Settings settings = Settings.defaults().with("method", "halos").with("peak_draws", "400");
        for (int k = 0; k < options.length; k += 2) {
            settings = settings.with(options[k], options[k + 1]);
        }
        return Analysis.run(CatalogReader.read(catalog, settings), settings);
    }

    @ParameterizedTest
    @CsvSource({
        "../inputs/results/nobcg.csv, ../inputs/results/nobcg_members.csv, 0.4",
        "catalogs/a2744_ref0.cat, halos/a2744_members.cat, 0.308"
    })
    void aSatelliteIsNotTakenForTheCentralGalaxy(String catalog, String members, String redshift) {
        Report report =
                run(Reference.path(catalog), "members", Reference.path(members).toString(), "lens_redshift", redshift);

        assertThat(report.halos().orElseThrow().halos())
                .allMatch(halo -> halo.dark().flatMap(DarkPeak::galaxy).isEmpty());
    }

    @Test
    void knotsShrinkNeitherTheMissNorTheErrors() {
        MassModel knots =
                run(input("knots.csv"), "lens_redshift", "0.39").halos().orElseThrow();
        MassModel oneEach = run(input("knots_one_each.csv"), "lens_redshift", "0.39")
                .halos()
                .orElseThrow();
        List<ToDoubleFunction<MassModel>> errors = List.of(
                model -> model.leftOut().median(),
                model -> model.halos().get(0).ellipses().orElseThrow().at68().meanRadius(),
                model -> EnclosedMass.within(model, Point.ORIGIN, 100)
                        .orElseThrow()
                        .error());

        assertThat(errors)
                .allSatisfy(error -> assertThat(error.applyAsDouble(knots) / error.applyAsDouble(oneEach))
                        .isBetween(1 / 1.5, 1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lens_z0.1.csv", "lens_z1.8.csv"})
    void aClusterFarFromTheUsualRedshiftGetsItsCenter(String name) {
        Halo halo = run(input(name)).halos().orElseThrow().halos().get(0);

        assertThat(halo.ellipses().orElseThrow().at95().contains(Point.ORIGIN)).isTrue();
        assertThat(halo.center().length()).isLessThan(0.5);
    }

    @Test
    void aNearbyClusterGetsItsMagnificationsAndRedshifts() {
        MassModel model = run(input("lens_z0.1.csv")).halos().orElseThrow();
        Interval magnification = MagnifiedTarget.of(
                        model, List.of(new Target("T0", new Point(0, 14), OptionalDouble.of(0.3))))
                .get(0)
                .magnification()
                .size();

        Map.of(
                        magnification,
                        2.66,
                        model.redshiftOf("9").orElseThrow(),
                        0.3,
                        model.redshiftOf("10").orElseThrow(),
                        0.5)
                .forEach((stated, truth) -> assertThat(stated.value()).isCloseTo(truth, within(2 * stated.error())));
    }

    @Test
    void aMissThatIsALargeShareOfTheEinsteinRadiusIsNeverOk() {
        Report report = run(input("lens_z1.8.csv"), "lens_redshift", "0.2");

        assertThat(report.halos().orElseThrow().leftOut().median()).isGreaterThan(2);
        assertThat(report.findings()).extracting(Finding::kind).contains(FindingKind.POOR_MODEL);
    }

    @Test
    void aClusterThatMayBeMergingIsNotCalledMerging() {
        Report report = run(Reference.path("twins/smacs0723.csv"), "lens_redshift", "0.39");

        assertThat(report.verdictText().sentence()).contains("may be merging");
        assertThat(ResultTable.of(report).cell(0, "merging")).isEqualTo(Cell.EMPTY);
    }

    @Test
    void aForcedCountIsNeverCalledOneHalo() {
        Report report = run(Reference.path("halos/macs1115.csv"), "halo_count", "2");

        assertThat(report.verdictText().sentence()).startsWith("Two halos, as halo_count asks.");
    }

    @Test
    void noDrawnHaloTakesAnothersPeak() {
        MassModel model =
                run(Reference.path("lenstool/a2744/A2744_SLspec.par")).halos().orElseThrow();

        assertThat(HaloSample.draw(model, 400, 100))
                .allSatisfy(sample -> sample.center()
                        .ifPresent(center -> assertThat(model.nearest(center))
                                .isEqualTo(model.halos().get(sample.halo() - 1))));
        assertThat(model.halos().subList(0, 2))
                .allSatisfy(halo -> assertThat(
                                halo.ellipses().orElseThrow().at95().a())
                        .isLessThan(3 * halo.ellipses().orElseThrow().at68().a()));
    }

    /** A2744's northern halo has a second component 20″ beyond it, which is the stronger one in some lenses. */
    @Test
    void noDrawnHaloMovesToItsOtherComponent() {
        MassModel model =
                run(Reference.path("lenstool/a2744/A2744_SLspec.par")).halos().orElseThrow();

        assertThat(HaloSample.draw(model, 400, 100))
                .filteredOn(sample -> sample.halo() == 2)
                .flatMap(sample -> sample.center().stream().toList())
                .hasSizeGreaterThan(360)
                .allMatch(center -> center.distanceTo(model.halos().get(1).center()) < 15);
    }

    /** The published list lacks both of A2744's central galaxies, and has a neighbor 4″ from the northern one. */
    @ParameterizedTest
    @ValueSource(strings = {"5", "15", "25"})
    void noSmoothingMakesANeighborTheCentralGalaxy(String kpc) {
        Report report = run(
                Reference.path("catalogs/a2744_ref0.cat"),
                "lens_redshift",
                "0.308",
                "members",
                Reference.path("halos/a2744_members.cat").toString(),
                "smoothing_kpc",
                kpc);

        assertThat(report.halos().orElseThrow().halos())
                .flatMap(halo -> halo.dark().stream().toList())
                .isNotEmpty()
                .allMatch(dark -> dark.galaxy().isEmpty());
    }

    @Test
    void theTableOfQuadsReadsBackWithItsRedshifts(@TempDir Path folder) {
        Report report = run(Reference.path("catalogs/smacs0723_arcs.dat"), "method", "fsq");
        CsvWriter.write(folder.resolve("quads.csv"), QuadTable.COLUMNS, QuadTable.rows(report)::forEach);

        assertThat(CatalogReader.read(folder.resolve("quads.csv")).systems())
                .anyMatch(system -> system.redshift().isPresent())
                .extracting(ImageSystem::redshift)
                .containsExactlyElementsOf(report.catalog().systems().stream()
                        .map(ImageSystem::redshift)
                        .toList());
    }

    /** The images of a few sources behind one halo of a merger leave most of the common critical curve off the maps. */
    @Test
    void aCriticalCurveThatLeavesTheMapsStillGivesTheEinsteinRadius() {
        Settings settings = Settings.defaults()
                .with("method", "halos")
                .with("lens_redshift", "0.396")
                .with("source_redshift", "9")
                .with("members", Reference.path("halos/macs0416_members.cat").toString());
        Catalog whole = CatalogReader.read(Reference.path("catalogs/macs0416_bergamini.cat"), settings);
        Catalog north = whole.withSystems(whole.systems().stream()
                .filter(system -> system.positions().stream().allMatch(image -> image.y() > 0))
                .toList());
        MassModel model = Analysis.run(north, settings).halos().orElseThrow();
        CriticalCurve longest = Collections.max(
                CurveTracer.trace(model.sampled(), model.plane().efficiency(9)),
                Comparator.comparingInt(curve -> curve.points().size()));

        assertThat(longest.closed()).isFalse();
        assertThat(model.maps().einsteinRadius().orElseThrow().value())
                .isGreaterThan(Math.sqrt(Polygons.area(longest.points()) / Math.PI));
    }

    @Test
    void knotsThatAreNumberedInHundredsAreOneGalaxy() {
        List<Point> quad = List.of(new Point(20, 0), new Point(0, 14), new Point(-18, 1), new Point(1, -15));
        BiFunction<String, Double, ImageSystem> system = (name, shift) -> ImageSystem.of(
                name,
                quad.stream()
                        .map(image -> LensedImage.at(name + image, image.plus(new Point(shift, 0))))
                        .toList());

        assertThat(Knots.among(List.of(
                        system.apply("7", 0.0),
                        system.apply("107", 3.0),
                        system.apply("207", 6.0),
                        system.apply("108", -3.0))))
                .isEqualTo(Map.of("107", "7", "207", "7"));
    }
}

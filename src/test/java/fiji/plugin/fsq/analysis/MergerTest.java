package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.CounterImageTracks;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.testing.SampleFiles;
import fiji.plugin.fsq.testing.Simulated;
import fiji.plugin.fsq.testing.SmoothedPeaks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The halo fit and its mass model on the merging sample, whose truth the simulator knows. */
class MergerTest {
    private static final Catalog CATALOG = CatalogReader.read(SampleFiles.SAMPLES.resolve("merger.csv"));
    private static final Report REPORT = Analysis.run(CATALOG, Settings.defaults());
    private static final MassModel RESULT = REPORT.halos().orElseThrow();
    private static final MockCluster TRUTH = MockCluster.simulate(SampleFiles.optionsOf("merger"), 0);
    private static final Settings FEW_DRAWS = Settings.defaults().with("peak_draws", "100");
    private static final MassModel IN_PIXELS = Analysis.run(
                    CATALOG.inFrame(Frame.PIXELS, point -> point),
                    Settings.defaults().with("method", "halos"))
            .halos()
            .orElseThrow();

    private static Report changed(String name, UnaryOperator<ImageSystem> change) {
        return Analysis.run(
                CATALOG.withSystems(CATALOG.systems().stream()
                        .map(system -> system.name().equals(name) ? change.apply(system) : system)
                        .toList()),
                Settings.defaults());
    }

    private static void holdsTheTrueHalos(Report report) {
        assertThat(report.halos().orElseThrow().halos())
                .zipSatisfy(
                        TRUTH.truth().halos(),
                        (found, truth) -> assertThat(found.ellipses()
                                        .orElseThrow()
                                        .at95()
                                        .contains(SmoothedPeaks.of(
                                                TRUTH.mass().lens(),
                                                report.halos()
                                                        .orElseThrow()
                                                        .smoothing()
                                                        .ofCenter(),
                                                truth.center())))
                                .isTrue());
    }

    private static List<Double> column(Table table, String name) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.cell(row, name).text())
                .filter(text -> !text.isEmpty())
                .map(Double::valueOf)
                .toList();
    }

    @Test
    void bothHalosAreFoundAndNoSingleCenterIsOk() {
        holdsTheTrueHalos(REPORT);
        assertThat(REPORT.verdictText().lines().get(0))
                .startsWith("Two halos: the cluster is merging. Quote the halo fit");
        assertThat(REPORT.rows()).hasSize(2).allMatch(result -> result.status() == Status.WARNING);
    }

    @Test
    void askingForOneHaloDoesNotHideTheSecond() {
        Report report = Analysis.run(CATALOG, FEW_DRAWS.with("halo_count", "1").with("method", "fsq,potential,halos"));
        assertThat(report.rows()).hasSize(3).allMatch(result -> result.message().contains("second halo"));
    }

    @Test
    void withoutAnyRedshiftTheHalosStayAndNoMassIsGiven() {
        Report report = Analysis.run(
                CATALOG.withCluster(LensingCluster.UNKNOWN)
                        .withSystems(CATALOG.systems().stream()
                                .map(system -> system.withRedshift(OptionalDouble.empty(), false))
                                .toList()),
                Settings.defaults());
        holdsTheTrueHalos(report);
        assertThat(column(HaloTable.of(report), "mass_100kpc_msun")).isEmpty();
        assertThat(report.findings()).extracting(Finding::kind).contains(FindingKind.MASS_NOT_MEASURED);
    }

    @Test
    void aWrongRedshiftIsNamedAndNotObeyed() {
        Report report = changed("3", system -> system.withRedshift(OptionalDouble.of(0.7), false));
        holdsTheTrueHalos(report);
        assertThat(report.findings())
                .filteredOn(finding -> finding.kind() == FindingKind.DOUBTED_REDSHIFTS)
                .flatExtracting(Finding::systems)
                .containsExactly("3");
    }

    @Test
    void anImageThatWasDraggedAstrayIsNamedAndNotObeyed() {
        Report report = Analysis.run(
                CatalogDraft.of(CATALOG)
                        .move(new ImageRef("3", 1), new Point(330, 500))
                        .catalog(),
                Settings.defaults());
        holdsTheTrueHalos(report);
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("cannot make image 2 of system 3"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, false", "0.003, 2, false", "40, -1, true"})
    void movingOrReorderingTheCatalogMovesNoHalo(double scale, double turnRad, boolean mirrored) {
        Affine map = Affine.similarity(scale, turnRad, mirrored, new Point(-5000, 77));
        List<ImageSystem> reversed = new ArrayList<>();
        for (ImageSystem system : CATALOG.systems()) {
            List<LensedImage> images = new ArrayList<>(system.images());
            Collections.reverse(images);
            reversed.add(0, system.withImages(images));
        }
        Report moved = Analysis.run(
                CATALOG.withSystems(reversed).inFrame(Frame.PIXELS, map::apply), FEW_DRAWS.with("method", "halos"));
        assertThat(moved.halos().orElseThrow().halos())
                .zipSatisfy(
                        IN_PIXELS.halos(),
                        (found, before) -> assertThat(before.ellipses()
                                        .orElseThrow()
                                        .at68()
                                        .radiiTo(map.inverse().apply(found.center())))
                                .isLessThan(0.2));
    }

    /** The ellipses were measured on the first hundred draws, so later ones are a test of them. */
    @Test
    void freshSamplesFallInsideAndOutsideTheEllipsesAsOftenAsTheyShould() {
        Report report = Analysis.run(
                CATALOG, Settings.defaults().with("method", "halos").with("sample_count", "600"));
        Table samples = new ModelTables(report, report.halos().orElseThrow()).samples();
        List<Double> x = column(samples, "x");
        List<Double> y = column(samples, "y");
        ErrorEllipses stated = RESULT.halos().get(0).ellipses().orElseThrow();
        List<Point> fresh = IntStream.range(100, 600)
                .mapToObj(i -> new Point(x.get(2 * i), y.get(2 * i)))
                .toList();

        assertThat(fresh).filteredOn(stated.at68()::contains).hasSizeBetween(290, 390);
        assertThat(fresh).filteredOn(stated.at95()::contains).hasSizeBetween(450, 497);
    }

    @Test
    void excludingTheSecondHalosSystemsDoesNotHideIt() {
        Point main = TRUTH.truth().center();
        Point second = TRUTH.truth().halos().get(1).center();
        String names = CATALOG.systems().stream()
                .filter(system -> system.positions().stream()
                        .anyMatch(image -> image.distanceTo(second) < image.distanceTo(main)))
                .map(ImageSystem::name)
                .collect(Collectors.joining(","));

        Report report = Analysis.run(CATALOG, FEW_DRAWS.with("exclude", names));

        assertThat(report.verdict().state()).isIn(ClusterState.MERGING, ClusterState.HIDDEN_HALO);
        assertThat(report.rows()).noneMatch(result -> result.status() == Status.OK);
    }

    @Test
    void aMovedGalaxyIsFoundOffItsDarkPeakAndAListWithoutItSaysSo() {
        MockCluster mock = Simulated.cluster(
                "systems=30 member_galaxies=20 galaxy_offset=25 substructure=0 central_images=false elliptical=mass");
        List<MemberGalaxy> members = mock.mass().members().stream()
                .map(member -> new MemberGalaxy(member.center(), member.magnitude()))
                .toList();
        Function<List<MemberGalaxy>, Report> with = some -> Analysis.run(
                mock.catalog().withCluster(mock.catalog().cluster().withMembers(some)),
                Settings.defaults().with("method", "halos"));

        Report whole = with.apply(members);

        assertThat(column(HaloTable.of(whole), "galaxy_offset").get(0)).isCloseTo(25, within(8.0));
        assertThat(column(HaloTable.of(whole), "galaxy_offset_sigma").get(0)).isGreaterThan(2.45);
        assertThat(whole.verdictText().remarks()).anyMatch(line -> line.contains("from its central galaxy"));
        assertThat(with.apply(members.subList(0, 20)).findings())
                .extracting(Finding::kind)
                .contains(FindingKind.NO_CENTRAL_GALAXY);
    }

    @Test
    void theMapsShowTheTrueLensAndStopFarFromTheImages() {
        GridValues convergence = ModelMap.CONVERGENCE.of(RESULT);
        GridValues deflection = ModelMap.DEFLECTION_X.of(RESULT);
        Grid grid = convergence.grid();
        int middle = grid.size() / 2;
        assertThat(convergence.at(middle, middle + 60))
                .isCloseTo(
                        TRUTH.mass().lens().at(grid.node(middle, middle + 60)).convergence(), withinPercentage(10));
        double trueArcsec = 0.2
                * (TRUTH.mass().lens().at(grid.node(middle + 100, middle)).deflectionX()
                        - TRUTH.mass()
                                .lens()
                                .at(grid.node(middle - 100, middle))
                                .deflectionX());
        assertThat(deflection.at(middle + 100, middle) - deflection.at(middle - 100, middle))
                .isCloseTo(trueArcsec, withinPercentage(5));
        assertThat(convergence.at(0, 0)).isNaN();
    }

    @Test
    void theEinsteinRadiusIsThatOfTheTrueCriticalCurve() {
        double truth =
                CurveTracer.trace(TRUTH.mass().lens(), 1, Grid.over(new Square(MockField.MIDDLE, 400), 2)).stream()
                        .mapToDouble(curve -> Math.sqrt(Polygons.area(curve.points()) / Math.PI))
                        .max()
                        .orElseThrow();
        assertThat(RESULT.maps().einsteinRadius().orElseThrow().value()).isCloseTo(truth, withinPercentage(8));
    }

    @Test
    void aTrackPassesTheOtherImagesNearTheSourcesRedshift() {
        MockSource source = TRUTH.survey().sources().get(2);
        List<CounterImageTracks.Stop> stops =
                CounterImageTracks.of(RESULT, source.seen().get(0).position()).tracks().stream()
                        .flatMap(List::stream)
                        .toList();
        Point other = source.seen().get(1).position();
        CounterImageTracks.Stop nearest = Collections.min(
                stops, Comparator.comparingDouble(stop -> stop.position().distanceTo(other)));
        assertThat(nearest.position().distanceTo(other)).isLessThan(4);
        assertThat(nearest.redshift()).isCloseTo(source.redshift(), withinPercentage(15));
    }

    @Test
    void everyListedImageOfAQuadHasItsRowAndItsDelay() {
        MockSource source = TRUTH.survey().sources().get(2);
        Table predicted = new ModelTables(REPORT, RESULT).predicted();
        Table ofQuad = new Table(
                predicted.columns(),
                predicted.rows().stream()
                        .filter(row -> "3".equals(row.get(0).text()))
                        .toList());
        assertThat(column(ofQuad, "image")).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(column(ofQuad, "delay_days").get(3))
                .isCloseTo(
                        TRUTH.truth().plane().daysPerSquareUnit(source.redshift())
                                * (source.seen().get(3).arrivalTime()
                                        - source.seen().get(0).arrivalTime()),
                        withinPercentage(15));
    }

    @Test
    void aThinnedCatalogStillHasItsCenterAndSaysWhatWasLeftOut() {
        MockCluster mock = Simulated.cluster("quads=510 substructure=0");
        List<MemberGalaxy> dwarfs = IntStream.range(0, 310)
                .mapToObj(k -> new MemberGalaxy(Point.polar(5000, k), 20))
                .toList();

        Report report = Analysis.run(
                mock.catalog().withCluster(LensingCluster.UNKNOWN.withMembers(dwarfs)),
                FEW_DRAWS.with("method", "halos"));

        assertThat(report.halos()
                        .orElseThrow()
                        .halos()
                        .get(0)
                        .center()
                        .distanceTo(mock.truth().center()))
                .isLessThan(1);
        assertThat(report.findings())
                .extracting(Finding::kind)
                .contains(FindingKind.THINNED, FindingKind.MEMBERS_LEFT_OUT);
    }
}

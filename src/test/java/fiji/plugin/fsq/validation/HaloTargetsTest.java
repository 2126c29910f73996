package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SmoothedPeaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the docs promise of the halo fit, with the constants that ship. */
class HaloTargetsTest {
    @Test
    void theRealClumpsAreFound() {
        List<RealHalos.Match> galaxies = new ArrayList<>();
        for (RealHalos cluster : RealHalos.all()) {
            Report report =
                    cluster.analyze(cluster.settings().with("peak_draws", "100").with("method", "halos"));
            galaxies.addAll(cluster.matches(report, RealHalos.Published.GALAXY));
            if (!cluster.cell("merging").isEmpty()) {
                boolean merging = "yes".equals(cluster.cell("merging"));
                // Fewer than ten systems may leave a second halo open, but must not show one.
                boolean mayBeOpen = !merging && report.catalog().systems().size() < 10;
                assertThat(report.verdict().state())
                        .as(cluster.name())
                        .matches(state -> state.merging().equals(Optional.of(merging))
                                || mayBeOpen
                                        && (state == ClusterState.SECOND_HALO_OPEN
                                                || state == ClusterState.PROBABLY_SINGLE));
            }
            if ("Ares".equals(cluster.name())) {
                assertThat(cluster.matches(report, RealHalos.Published.HALO))
                        .hasSize(2)
                        .allMatch(match -> match.arcsec() <= 0.5);
            }
        }
        assertThat(galaxies).hasSize(13);
        assertThat(Score.median(galaxies, RealHalos.Match::arcsec)).isLessThanOrEqualTo(1.1);
        assertThat(Score.median(galaxies, RealHalos.Match::a68)).isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({"bullet, 0.296", "el_gordo, 0.87", "macs0025, 0.586"})
    void noRealMergerIsCalledSingle(String name, String redshift) {
        Report report = merger(name, redshift);

        assertThat(report.verdict().state()).isIn(ClusterState.MERGING, ClusterState.GROUPS_APART);
        assertThat(report.rows()).noneMatch(result -> result.status() == Status.OK);
    }

    /** The galaxy is that of Clowe et al. (2006); the subcluster's lies 160″ from it. */
    @Test
    void theBulletsMainClusterIsHaloOne() {
        Report report = merger("bullet", "0.296");
        Point galaxy = report.catalog().frame().sky().orElseThrow().fromSky(new SkyPosition(104.647083, -55.948972));

        assertThat(report.halos().orElseThrow().halos().get(0).center().distanceTo(galaxy))
                .isLessThan(40);
    }

    private static Report merger(String name, String redshift) {
        Settings settings = Settings.defaults().with("lens_redshift", redshift).with("peak_draws", "100");
        return Analysis.run(CatalogReader.read(Reference.path("mergers/" + name + ".csv"), settings), settings);
    }

    @Test
    void wideMergersAreHardlyEverCalledSingleAndSingleHalosMostlyAre() {
        assertThat(HaloValidation.percentCalledSingle(HaloCase.wideMergers(HaloValidation.SEED, 140)))
                .isLessThanOrEqualTo(3);
        assertThat(HaloValidation.percentCalledSingle(HaloCase.singleHalos(HaloValidation.SEED, 28)))
                .isGreaterThanOrEqualTo(85);
    }

    /** The fit can make every member heavy, so that the second halo's galaxy stands in for it. */
    @Test
    void membersDoNotTurnAMergerIntoOneHalo() {
        List<HaloCase> seenWithout =
                HaloCase.simulated(24, index -> "galaxy_offset=0 pixel_scale=0.25 seed=5 halos=2 systems=4").stream()
                        .map(HaloCase::of)
                        .filter(mock ->
                                mock.withoutMembers().analyze().verdict().isMerging())
                        .toList();

        assertThat(seenWithout)
                .hasSizeGreaterThan(10)
                .noneMatch(mock -> mock.analyze().verdict().state() == ClusterState.SINGLE);
    }

    /** On the first quarter of the clusters that the docs count. Centers and masses are too few in it to judge. */
    @ParameterizedTest
    @ValueSource(strings = {"", HaloValidation.WITH_MEMBERS})
    void theIntervalsOfImagesHoldAsOftenAsTheySay(String options) {
        Map<String, List<Check>> checks = ModelValidation.onMocks(HaloValidation.UNSEEN_SEED, 105, options);
        List<Check> missing = checks.get(MockChecks.MISSING + ", ″");

        assertThat(List.of(checks.get("magnification"), checks.get("delay"), missing))
                .allSatisfy(
                        each -> assertThat(Score.percent(each, Check::inside)).isBetween(60.0, 80.0));
        assertThat(Check.percentInside95(missing)).isGreaterThanOrEqualTo(90);
    }

    @Test
    void theTwinsCentersAndMagnificationsAreFoundWithHonestIntervals() {
        Map<String, List<Check>> checks = Twins.checks(true);

        assertThat(Score.median(checks.get("center, ″"), Check::error)).isLessThanOrEqualTo(0.6);
        assertThat(Score.median(checks.get("magnification"), Check::error)).isLessThanOrEqualTo(0.12);
        assertThat(Score.percent(checks.get("magnification"), Check::inside)).isBetween(58.0, 92.0);
        assertThat(Score.percent(checks.get("delay"), Check::inside)).isBetween(58.0, 92.0);
        assertThat(List.of(checks, Twins.checks(false)))
                .allMatch(each -> Score.percent(each.get(Twins.BEYOND), Check::inside) >= 55);
    }

    @Test
    void aListWithoutItsCentralGalaxiesMakesNoOffset() {
        List<Double> offsets = LackingInputs.offsetsWithoutCentralGalaxies(HaloValidation.UNSEEN_SEED, 28);

        assertThat(Score.percent(offsets, sigmas -> sigmas > 2.45)).isLessThanOrEqualTo(8);
        assertThat(offsets).allMatch(sigmas -> sigmas <= 4);
    }

    /** A few systems see a tight group of halos as one wide halo, whose peak lies between their galaxies. */
    @Test
    void galaxiesThatSitInAGroupOfHalosAreNotCalledFarOffset() {
        List<MockCluster> groups = HaloCase.simulated(
                56, index -> "galaxy_offset=0 pixel_scale=0.25 seed=31 halos=4 systems=" + (index % 2 == 0 ? 4 : 8));

        List<Double> offsets =
                MockChecks.map(groups, checks -> checks.model().halos().stream().map(ModelValidation::offsetSigmas));

        assertThat(offsets).anyMatch(sigmas -> sigmas > 0).allMatch(sigmas -> sigmas <= 4);
    }

    @Test
    void noMassIsGivenFarBeyondAGalaxysImages() {
        Settings settings = Settings.defaults().with("lens_redshift", "0.039").with("peak_draws", "100");
        Catalog catalog = CatalogReader.read(Reference.path("catalogs/q2237_grale.txt"), settings);

        assertThat(HaloTable.of(Analysis.run(catalog, settings)).cell(0, "mass_100kpc_msun"))
                .isEqualTo(Cell.EMPTY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A2744", "AS1063", "SMACS0723"})
    void theMassIsThatOfThePublishedModel(String name) {
        RealHalos cluster = RealHalos.named(name);
        Report report = cluster.analyze(cluster.settings().with("peak_draws", "100"));
        int row = IntStream.range(0, cluster.rows().size())
                .filter(index ->
                        !cluster.rows().get(index).get("mass_100kpc_msun").isEmpty())
                .findFirst()
                .orElseThrow();
        int halo = report.halos()
                .orElseThrow()
                .halos()
                .indexOf(cluster.matches(report, RealHalos.Published.GALAXY)
                        .get(row)
                        .halo());
        assertThat(Double.parseDouble(
                        HaloTable.of(report).cell(halo, "mass_100kpc_msun").text()))
                .isCloseTo(Reference.number(cluster.rows().get(row), "mass_100kpc_msun"), withinPercentage(10));
    }

    /** The project lists a central galaxy that the images would rather have with a negative mass. */
    @Test
    void aLenstoolProjectGivesTheMassOfItsPublishedModel() {
        Settings settings = Settings.defaults().with("method", "halos").with("peak_draws", "100");
        Report report =
                Analysis.run(CatalogReader.read(Reference.path("lenstool/smacs0723/input.par"), settings), settings);

        assertThat(Double.parseDouble(
                        HaloTable.of(report).cell(0, "mass_100kpc_msun").text()))
                .isCloseTo(
                        Double.parseDouble(RealHalos.named("SMACS0723").cell("mass_100kpc_msun")),
                        withinPercentage(10));
    }

    @Test
    void aHaloThatOnlyTheCountAsksForDoesNotRepeatTheMainCenter() {
        Settings settings = Settings.defaults()
                .with("method", "halos")
                .with("halo_count", "2")
                .with("ties", "false")
                .with("smoothing_kpc", "25");
        Report report =
                Analysis.run(CatalogReader.read(Reference.path("lenstool/smacs0723/input.par"), settings), settings);
        MassModel model = report.halos().orElseThrow();

        assertThat(model.halos().get(1).center().distanceTo(model.halos().get(0).center()))
                .isGreaterThan(model.smoothing().ofCenter());
        assertThat(model.halos().get(1).peakProbability()).isZero();
        assertThat(HaloTable.of(report).cell(1, "message").text()).contains("no separate peak at halo 2");
    }

    @Test
    void aCentralGalaxyThatIsListedFarTooBrightSpoilsNoMagnification() {
        List<Check> checks = ModelValidation.onBrightCentralGalaxies(HaloValidation.UNSEEN_SEED, 14)
                .get("magnification");

        assertThat(Score.percent(checks, Check::inside)).isGreaterThan(68 - 10);
    }

    @ParameterizedTest
    @CsvSource({"false, ONE_KNOT, 0.5", "true, WHOLE_IMAGE, 0.4"})
    void imagesThatWereLeftOutArePredicted(boolean members, ModelValidation.Gap gap, double medianArcsec) {
        List<ModelValidation.LeftOut> clusters = ModelValidation.leaveOutOfRealClusters(members, 1, gap);
        List<Check> checks =
                clusters.stream().flatMap(one -> one.refits().stream()).toList();

        assertThat(Score.median(clusters, one -> one.stated() / one.refitMedian()))
                .isBetween(1 / 1.5, 1.5);
        assertThat(Score.median(checks, Check::error)).isLessThanOrEqualTo(medianArcsec);
        assertThat(Score.percent(checks, check -> check.error() <= 2)).isGreaterThanOrEqualTo(90);
        assertThat(Score.percent(checks, Check::inside)).isBetween(55.0, 85.0);
    }

    /**
     * Their true peaks are unknown, so the distance is from where the smooth halo was put. Subhalos move a narrow peak off that place,
     * so it is held against the peak at the wider smoothing.
     */
    @Test
    void structuredClustersAreSeldomCalledMerging() {
        List<HaloCase> cases = HaloCase.reference("structured", 13, 8);
        List<Report> reports = cases.parallelStream().map(HaloCase::analyze).toList();
        Point put = cases.get(0).halos().get(0);

        assertThat(Score.median(reports, report -> {
                    MassModel model = report.halos().orElseThrow();
                    return SmoothedPeaks.of(
                                    model.lens(),
                                    model.smoothing().ofDark(),
                                    model.halos().get(0).center())
                            .distanceTo(put);
                }))
                .isLessThanOrEqualTo(1.7);
        assertThat(Score.percent(reports, report -> report.verdict().isMerging()))
                .isLessThanOrEqualTo(8);
    }

    @Test
    void aSecondHaloIsSeenAndDoesNotDrawTheMainOneAway() {
        HaloScore score = HaloScore.of("", HaloCase.secondHalo(HaloValidation.SEED, 100, 2));
        assertThat(score.medianDistance()).isLessThanOrEqualTo(3.2);
        assertThat(score.percentCalledMerging(true)).isGreaterThanOrEqualTo(90);
        assertThat(score.percentInside(ErrorEllipses::at68)).isBetween(60.0, 80.0);
        assertThat(score.percentInside(ErrorEllipses::at95)).isGreaterThanOrEqualTo(90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MACS0717", "A1689", "MACS0416"})
    void followingEveryAdviceNeverMakesASingleCenterOkInAMerger(String name) {
        RealHalos cluster = RealHalos.named(name);
        Settings settings = cluster.settings().with("peak_draws", "100").with("method", "all");
        for (int round = 0; round < 4; round++) {
            Report report = cluster.analyze(settings);
            assertThat(report.rows()).noneMatch(result -> result.status() == Status.OK);
            assertThat(report.findings())
                    .extracting(Finding::kind)
                    .doesNotContain(FindingKind.BESIDE_CENTER, FindingKind.MISFIT);
            assertThat(report.warnings()).doesNotHaveDuplicates();
            for (Advice advice : report.findings().stream()
                    .flatMap(finding -> finding.advice().stream())
                    .toList()) {
                settings = settings.with(advice.option(), advice.value());
            }
        }
    }

    @Test
    void twoTriplesCannotTell() {
        Report report = RealHalos.named("MACS1115").analyze(Settings.defaults());
        assertThat(report.verdictText().lines().get(0)).contains("cannot tell");
        assertThat(ResultTable.of(report).cell(0, "merging")).isEqualTo(Cell.EMPTY);
    }

    @Test
    void oneFlaggedQuadDoesNotSetThePotentialsEinsteinRadius() {
        RealHalos cluster = RealHalos.named("MACS0416");
        assertThat(cluster.analyze(cluster.settings().with("peak_draws", "100"))
                        .estimate(Method.POTENTIAL)
                        .orElseThrow()
                        .einsteinRadius())
                .isCloseTo(34.9, within(1.0));
    }

    @Test
    void theKnotsOfAbell3827AreFlagged() {
        assertThat(Analysis.run(
                                CatalogReader.read(Reference.path("catalogs/a3827.txt")),
                                Settings.defaults().with("peak_draws", "100"))
                        .findings())
                .extracting(Finding::kind)
                .contains(FindingKind.KNOTS);
    }
}

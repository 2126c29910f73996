package fiji.plugin.fsq.cli;

import static fiji.plugin.fsq.testing.Reference.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CenterCommandTest {
    private static final Path SAMPLE = Path.of("sample-images", "cluster.ims");

    @TempDir
    private Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Run center(String... arguments) {
        return centerByDefault(with(new String[] {"--peak-draws", "100"}, arguments));
    }

    private Run centerByDefault(String... arguments) {
        return Run.of(Stream.concat(Stream.of("center", "--out", out().toString()), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private void runWell(String... arguments) {
        Run run = center(arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    private List<Map<String, String>> results() {
        return Reference.rows(out().resolve("results.csv"));
    }

    private String copyOfSample(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.copy(SAMPLE, folder.resolve(name)).toString();
    }

    @Test
    void theSampleGivesEveryFileAndItsTrueCenterOnTheSky() {
        Run run = centerByDefault(SAMPLE.toString(), "--image", "sample-images/cluster.fits");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(SampleFiles.visibleIn(out().resolve("cluster_ims")))
                .containsExactlyInAnyOrder(
                        "settings.txt",
                        "quads.csv",
                        "delta.fits",
                        "overlay.png",
                        "delta.png",
                        "center.reg",
                        "surface.png",
                        "residuals.png",
                        "subsets.png",
                        "mass.png",
                        "members.csv",
                        "predicted.csv",
                        "curves.reg",
                        "einstein_radius.csv",
                        "samples.csv",
                        "image_samples.csv",
                        "convergence.fits",
                        "convergence_error.fits",
                        "magnification.fits",
                        "deflection_x.fits",
                        "deflection_y.fits",
                        "magnification_error.fits",
                        "potential.fits",
                        "source_area.csv",
                        "fit.csv",
                        "components.csv");
        Map<String, String> truth = SampleFiles.truth();
        SkyPosition trueCenter = new SkyPosition(number(truth, "ra_deg"), number(truth, "dec_deg"));
        assertThat(results()).extracting(row -> row.get("method")).containsExactly("fsq", "potential");
        assertThat(results()).allSatisfy(row -> {
            assertThat(row).containsEntry("status", "ok").containsEntry("unit", "pixel");
            assertThat(Math.hypot(number(row, "x") - number(truth, "x"), number(row, "y") - number(truth, "y")))
                    .isLessThan(number(row, "a95"));
            assertThat(trueCenter.arcsecTo(new SkyPosition(number(row, "ra_deg"), number(row, "dec_deg"))))
                    .isLessThan(number(row, "a95_arcsec"));
        });
    }

    @Test
    void theTerminalGivesTheAxisFromXAndOnTheSky() {
        Matcher axis = Pattern.compile("major axis (\\S+)° from \\+x \\((\\S+)° east of north\\)")
                .matcher(center(
                                SAMPLE.toString(),
                                "--image",
                                "sample-images/cluster.fits",
                                "--save",
                                "table",
                                "--verbose")
                        .out());

        assertThat(axis.find()).isTrue();
        assertThat(Double.parseDouble(axis.group(1)))
                .isCloseTo(number(SampleFiles.truth(), "theta_q_deg"), within(1.0));
        assertThat(Double.parseDouble(axis.group(2))).isCloseTo(number(SampleFiles.truth(), "sky_pa_deg"), within(1.0));
    }

    @Test
    void theColumnsBeginWithThoseOfTheContract() throws IOException {
        runWell(SAMPLE.toString(), "--save", "table,quads");
        assertThat(Files.readString(out().resolve("results.csv")))
                .startsWith(
                        "catalog,method,status,message,systems,quads,unit,x,y,ra_deg,dec_deg,delta_rad,a68,b68,a95,b95,"
                                + "ellipse_angle_deg,theta_q_deg,theta_q_error_deg,sky_pa_deg,axis_ratio,einstein_radius,mean_theta12_rad,subset_scatter,");
        assertThat(Files.readString(out().resolve("cluster_ims/quads.csv"))).startsWith("system,image,x,y,order,");
    }

    @Test
    void aBadFileGetsAnErrorRowAndTheRestGoOn() throws IOException {
        copyOfSample("in/a.ims");
        Files.writeString(folder.resolve("in/b.ims"), Files.readString(SAMPLE).substring(0, 300));
        copyOfSample("in/sub folder/c.ims");
        Files.writeString(folder.resolve("in/c.mas"), "1 1 0.5\n");
        Run run = center(folder.resolve("in").toString(), "missing.ims", "--method", "fsq", "--save", "table");
        assertThat(run.exitCode()).isOne();
        assertThat(results()).extracting(row -> row.get("status")).containsExactly("ok", "error", "ok", "error");
        assertThat(run.err())
                .contains("b.ims, line", "missing.ims", "Passed over")
                .doesNotContain("Exception");
        assertThat(SampleFiles.visibleIn(out())).containsExactly("results.csv");
    }

    @Test
    void twoFilesOfOneNameNeverShareAFolderEvenAcrossRuns() throws IOException {
        String first = copyOfSample("a/x.ims");
        runWell(first, copyOfSample("b/x.ims"), "--save", "quads");
        runWell(copyOfSample("c/x.ims"), first, "--save", "quads");
        runWell(copyOfSample("d/x.ims"), "--save", "quads");
        assertThat(SampleFiles.visibleIn(out())).hasSize(4);
        assertThat(center(first, copyOfSample("e/x.ims"), "--save", "table,quads")
                        .err())
                .containsOnlyOnce("its files are in")
                .contains("x_ims_5");
        assertThat(results())
                .extracting(row -> row.get("catalog"))
                .containsOnly(
                        Path.of("a", "x.ims").toString(), Path.of("e", "x.ims").toString());
    }

    @Test
    void filesFromAnEditedCatalogDoNotOutliveTheirRecord() throws IOException {
        String catalog = copyOfSample("a.ims");
        runWell(catalog, "--save", "map");
        Files.writeString(Path.of(catalog), Files.readString(SAMPLE).replaceFirst("\\.\\d+", ".0"));
        runWell(catalog, "--save", "quads");
        assertThat(SampleFiles.visibleIn(out().resolve("a_ims")))
                .containsExactlyInAnyOrder("settings.txt", "quads.csv");
    }

    @Test
    void filesFromOtherSettingsDoNotOutliveTheirRecord() {
        runWell(SAMPLE.toString(), "--save", "map");
        runWell(SAMPLE.toString(), "--save", "quads");
        assertThat(out().resolve("cluster_ims/delta.fits")).exists();
        runWell(SAMPLE.toString(), "--save", "quads", "--exclude", "1");
        assertThat(out().resolve("cluster_ims/delta.fits")).doesNotExist();
    }

    @Test
    void aFigureOfAnotherCutoutDoesNotOutliveItsRecord() throws IOException {
        String[] run = {SAMPLE.toString(), "--image", "sample-images/cluster.fits", "--method", "fsq"};
        runWell(with(run, "--save", "overlay"));
        runWell(with(run, "--save", "quads"));
        assertThat(out().resolve("cluster_ims/overlay.png")).exists();

        runWell(with(run, "--save", "quads", "--cutout", "11:700,21:520", "--around", "300,200", "--radius", "100"));
        assertThat(Files.readAllLines(out().resolve("cluster_ims/settings.txt")))
                .contains(
                        "image_size=690x500",
                        "searched_on_image=290.000,180.000;390.000,180.000;290.000,280.000",
                        "cutout=11:700,21:520");

        runWell(with(run, "--save", "overlay"));
        runWell(with(run, "--save", "quads", "--cutout", "11:700,21:520"));
        assertThat(out().resolve("cluster_ims/overlay.png")).doesNotExist();
    }

    private static String[] with(String[] arguments, String... more) {
        return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray(String[]::new);
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Run run = center(copyOfSample("out/results.csv"));
        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).contains("this is an input");
        assertThat(out().resolve("results.csv")).hasSameBinaryContentAs(SAMPLE);
    }

    @Test
    void aFolderThatHoldsItsOwnResultsCanBeRunAgain() throws IOException {
        copyOfSample("out/a.ims");
        runWell(out().toString(), "--save", "table,quads");
        assertThat(center(out().toString(), "--save", "table,quads").exitCode()).isZero();
        assertThat(results()).hasSize(2);
    }

    @Test
    void quadsCsvReadsBackToTheSameCenter() {
        runWell(SAMPLE.toString(), "--save", "table,quads", "--exclude", "1,2", "--columns", "arcsec");
        Map<String, String> first = results().get(0);
        assertThat(center(out().resolve("cluster_ims/quads.csv").toString(), "--save", "table")
                        .exitCode())
                .isZero();
        assertThat(results().get(0))
                .containsEntry("x", first.get("x"))
                .containsEntry("y", first.get("y"))
                .containsEntry("unit", "arcsec");
    }

    @Test
    void aRunThatFindsNothingKeepsTheEarlierTableOnce() throws IOException {
        runWell(SAMPLE.toString(), "--save", "table");
        String good = Files.readString(out().resolve("results.csv"));
        center("typo.ims");

        assertThat(center("typo.ims").out()).isEmpty();
        assertThat(SampleFiles.visibleIn(out()))
                .containsExactlyInAnyOrder("results.csv", "results.earlier1.csv", "halos.csv", "halos.earlier1.csv");
        assertThat(out().resolve("results.earlier1.csv")).hasContent(good);
    }

    @Test
    void aForeignTableIsKeptButOurOwnIsReplaced() throws IOException {
        Files.createDirectories(out());
        Files.writeString(out().resolve("results.csv"), "mine");
        runWell(SAMPLE.toString(), "--save", "table");
        runWell(SAMPLE.toString(), "--save", "table");

        assertThat(SampleFiles.visibleIn(out()))
                .containsExactlyInAnyOrder("results.csv", "results.earlier1.csv", "halos.csv");
        assertThat(out().resolve("results.earlier1.csv")).hasContent("mine");
    }

    @Test
    void aTableOfResultsIsNotTakenForACatalog() {
        runWell(SAMPLE.toString(), "--save", "table");

        assertThat(Run.of("center", out().resolve("results.csv").toString(), "--out", folder.toString())
                        .err())
                .contains("a table of results");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void aLinkBackToItsFolderDoesNotRepeatTheCatalogs() throws IOException {
        copyOfSample("in/a.ims");
        Files.createSymbolicLink(folder.resolve("in/loop"), Path.of("."));
        runWell(folder.resolve("in").toString(), "--method", "fsq", "--save", "table");
        assertThat(results()).hasSize(1);
    }

    @Test
    void aFailureWhileWritingKeepsTheEarlierFiles() throws IOException {
        runWell(SAMPLE.toString(), "--save", "table,quads");
        String earlier = Files.readString(out().resolve("cluster_ims/quads.csv"));
        assertThat(center(SAMPLE.toString(), "--exclude", "1", "--step", "1e-6").exitCode())
                .isOne();
        assertThat(out().resolve("cluster_ims.earlier1/quads.csv")).hasContent(earlier);
        assertThat(SampleFiles.visibleIn(out()))
                .containsExactlyInAnyOrder(
                        "results.csv",
                        "results.earlier1.csv",
                        "halos.csv",
                        "halos.earlier1.csv",
                        "cluster_ims.earlier1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        center a.ims --subset-siz 3 | Did you mean --subset-size?
        center a.ims --radius -1    | radius is "-1", but must be a number above 0.
        center a.ims --method fqs   | comma list of fsq, potential, witt
        center a.ims --bin 2        | --bin needs --image.
        center a.ims --radius       | Missing required parameter for option '--radius'
        center a.ims --out --seed 3 | Expected parameter for option '--out'
        center --seed 1 --seed=2    | option '--seed' (VALUE) should be specified only once
        simulate a.ims              | simulate takes only options
        center                      | Name a catalog
        centre a.ims                | Unknown command "centre"
        simulate                    | out is missing
        legacy abc                  | must be a whole number
        """)
    void wrongUsageSaysWhatIsWrongAndExitsWithTwo(String line, String message) {
        Run run = Run.of(line.split(" "));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aFlagMayBeGivenAValue() {
        Run run = center("--verbose=false", SAMPLE.toString(), "--method=fsq", "--save=table");
        assertThat(run.err()).doesNotContain("fsq center:");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void negativeValuesAreValuesAndVerboseLogsEachStep() {
        Run run = center("--verbose", SAMPLE.toString(), "--around", "-15,-30", "--save", "table");
        assertThat(run.err()).contains("of (-15, -30)", "fsq center:");
        assertThat(run.exitCode()).isZero();
    }
}

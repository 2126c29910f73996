package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second run into one folder loses nothing that a user changed, and leaves nothing stale under a current name. */
class SecondRunTest {
    private static final String CATALOG =
            SampleFiles.SAMPLES.resolve("cluster_sky.csv").toString();

    @TempDir
    private Path out;

    private Run center(String options) {
        Run run = Run.of(
                Stream.concat(Stream.of("center", CATALOG, "--out", out.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private Path own(String name) {
        return out.resolve("cluster_sky_csv").resolve(name);
    }

    private static String edit(Path file) throws IOException {
        return Files.readString(Files.writeString(file, "# mine\n", StandardOpenOption.APPEND));
    }

    @ParameterizedTest
    @ValueSource(strings = {"table,quads,regions", "table,quads,regions --exclude 1", "table --exclude 1"})
    void editedFilesAreKeptAndTheOthersAreNot(String second) throws IOException {
        center("--method fsq --save table,quads,regions");
        String regions = edit(own("center.reg"));
        String results = edit(out.resolve("results.csv"));
        Files.writeString(own("notes.txt"), "mine");

        assertThat(center("--method fsq --save " + second).err()).contains("center.reg", "results.earlier1.csv");
        center("--method fsq --save " + second);

        assertThat(own("files.earlier1").toFile().list()).containsExactly("center.reg");
        assertThat(own("files.earlier1/center.reg")).hasContent(regions);
        assertThat(own("files.earlier2")).doesNotExist();
        assertThat(own("notes.txt")).hasContent("mine");
        assertThat(out.resolve("results.earlier1.csv")).hasContent(results);
        assertThat(out.resolve("results.earlier2.csv")).doesNotExist();
    }

    @Test
    void aLenstoolProjectThatWasWorkedOnIsKeptWhole() throws IOException {
        center("--lens-redshift 0.4 --save lenstool");
        String input = edit(own("lenstool/input.par"));
        Files.writeString(own("lenstool/bayes.dat"), "a week of sampling");

        center("--lens-redshift 0.4 --save lenstool");
        assertThat(own("files.earlier1/lenstool/input.par")).hasContent(input);
        assertThat(own("files.earlier1/lenstool").toFile().list()).contains("bayes.dat", "images.cat");
        assertThat(own("lenstool/input.par")).content().doesNotContain("# mine");

        center("--method fsq --save quads");
        assertThat(SampleFiles.visibleIn(own("")))
                .containsExactlyInAnyOrder("settings.txt", "quads.csv", "files.earlier1");
    }

    @Test
    void newTablesStandBesideNoMapsOfOtherSettings() {
        center("--method fsq --save table,map");
        center("--method fsq --save table");
        assertThat(own("delta.fits")).exists();
        center("--method fsq --save table --exclude 1");
        assertThat(SampleFiles.visibleIn(own(""))).containsExactly("settings.txt");
        assertThat(own("settings.txt")).content().contains("exclude=1");
    }

    @Test
    void newMapsStandBesideNoTablesOfOtherSettings() {
        center("--method fsq --save table");
        center("--method fsq --save map");
        assertThat(out.resolve("results.csv")).exists();
        center("--method fsq --save map --exclude 1");
        assertThat(SampleFiles.visibleIn(out)).containsExactlyInAnyOrder("results.earlier1.csv", "cluster_sky_csv");
    }

    @Test
    void theFolderOfAnEarlierReleaseIsTakenOverAndItsFilesAreKept() throws IOException {
        Files.createDirectories(own(""));
        Files.writeString(
                own("settings.txt"),
                "# FSQ for Fiji: what made the files in this folder\n"
                        + MacroOptions.write(
                                Map.of("catalog", Path.of(CATALOG).toRealPath().toString())) + "\nversion=1.2.0\n");
        Files.writeString(own("delta.fits"), "a map");
        center("--method fsq --save quads");
        assertThat(SampleFiles.visibleIn(own("")))
                .containsExactlyInAnyOrder("settings.txt", "quads.csv", "files.earlier1");
        assertThat(own("files.earlier1/delta.fits")).hasContent("a map");
    }
}

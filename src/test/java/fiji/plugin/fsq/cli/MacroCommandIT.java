package fiji.plugin.fsq.cli;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroCommandIT {
    @TempDir
    private Path folder;

    private Launch example(String name, String argument) {
        return Launch.ofJar(
                folder,
                List.of(),
                "macro",
                Path.of("macros", name).toAbsolutePath().toString(),
                argument);
    }

    private Launch macro(String text) throws IOException {
        Files.writeString(folder.resolve("m.ijm"), text);
        return Launch.ofJar(
                folder,
                List.of(),
                "macro",
                "m.ijm",
                SAMPLES.resolve("cluster.ims").toString());
    }

    @Test
    void aFolderBecomesATableAndItsBadFileFailsTheRun() throws IOException {
        Path catalogs = Files.createDirectory(folder.resolve("my catalogs"));
        Files.writeString(catalogs.resolve("bad.ims"), "1 5 228.78\n");
        Files.copy(SAMPLES.resolve("cluster.ims"), catalogs.resolve("good.ims600"));
        Launch run = example("folder_to_table.ijm", catalogs.toString());
        assertThat(run.exitCode()).as(run.output()).isOne();
        List<Map<String, String>> rows = Reference.rows(catalogs.resolve("results.short.csv"));
        assertThat(rows).extracting(row -> row.get("status")).containsExactly("error", "ok");
        assertThat(rows.get(0).get("x")).isEmpty();
        assertThat(Reference.number(rows.get(1), "x"))
                .isCloseTo(SampleFiles.trueCenter().x(), within(2.0));
    }

    @Test
    void aCatalogIsDrawnOnItsObservation() throws IOException {
        String files = SAMPLES.resolve("cluster.fits") + "|" + SAMPLES.resolve("cluster_sky.csv") + "|figure.png";
        assertThat(example("overlay_to_png.ijm", files).succeeded().output())
                .containsPattern("The center is at \\d\\d:\\d\\d:");
        assertThat(ImageIO.read(folder.resolve("figure.png").toFile()).getWidth())
                .isGreaterThanOrEqualTo(1200);
    }

    @Test
    void structuredClustersHaveTheLargerErrors() throws IOException {
        String output = example("smooth_against_structured.ijm", folder.toString())
                .succeeded()
                .output();
        List<Double> errors = Pattern.compile("mean error (\\S+) px")
                .matcher(output)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
        assertThat(errors).hasSize(2);
        assertThat(output.lines()).as("nothing else is printed").hasSizeLessThan(10);
        assertThat(errors.get(0)).isLessThan(errors.get(1));
        assertThat(ImageIO.read(folder.resolve("smooth_against_structured.png").toFile())
                        .getWidth())
                .isGreaterThan(700);
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder_to_table.ijm", "overlay_to_png.ijm", "smooth_against_structured.ijm"})
    void anExampleWithoutItsArgumentSaysWhatToGive(String name) {
        Launch run = example(name, "");

        assertThat(run.exitCode()).as(run.output()).isOne();
        assertThat(run.output()).contains("after the macro's name").doesNotContain("Exception");
    }

    @Test
    void extFunctionsReadResultsBackAndAPlainExitIsNoFailure() throws IOException {
        Launch run = macro("""
                run("FSQ Macro Extensions");
                print(Ext.findCenter("missing.ims"), Ext.getText("fsq", "message"));
                which = "witt";
                print("then", Ext.findCenter(getArgument(), "method=&which"));
                Ext.getNumber("witt", "x", x);
                Ext.getNumber("witt", "ra_deg", ra);
                print("x=" + x + ";ra=" + ra);
                exit();
                """).succeeded();
        assertThat(run.output()).contains("error missing.ims", "then ok", ";ra=NaN");
        assertThat(Double.parseDouble(run.output().replaceAll("(?s).*x=([^;]+);.*", "$1")))
                .isCloseTo(SampleFiles.trueCenter().x(), within(3.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x = 1 +;                                          | expected in line 2
        run("No Such Command");                           | No Such Command
        open("missing.png");                              | missing.png
        run("Find Center...", "catalog=missing.ims");     | line 2 of the macro: missing.ims
        run("Batch...", "inptu=x");                       | Did you mean "input"
                    File.openDialog("Which?");                        | has no display
            exit("gave up");                                    | gave up
        """)
    void aMacroThatFailsStopsAndExitsWithOne(String line, String message) throws IOException {
        Launch run = macro("print(\"before\");\n" + line + "\nprint(\"went on\");\n");
        assertThat(run.exitCode()).as(run.output()).isOne();
        assertThat(run.output()).contains("before", message).doesNotContain("went on", "Exception");
    }
}

package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    @TempDir
    private Path folder;

    private String merger(String... more) {
        return Run.of(Stream.concat(
                                Stream.of(
                                        "center",
                                        "sample-images/merger.csv",
                                        "--save",
                                        "table",
                                        "--out",
                                        folder.toString()),
                                Stream.of(more))
                        .toArray(String[]::new))
                .out();
    }

    @Test
    void theVerdictComesFirstAndEachCenterOnce() {
        List<String> lines = merger().lines().toList();

        assertThat(lines.get(1)).startsWith("Two halos: the cluster is merging.");
        assertThat(lines)
                .filteredOn(line -> line.contains("RA "))
                .extracting(line -> line.split("  +")[1])
                .containsExactly("halo 1", "halo 2", "fsq", "potential");
        assertThat(lines)
                .filteredOn(line -> line.endsWith("  warning"))
                .hasSize(2)
                .noneMatch(line -> line.contains("halo"));
        assertThat(lines)
                .noneMatch(line -> line.startsWith("warning:") || line.startsWith("note:"))
                .anyMatch(line -> line.startsWith("Add --verbose to read 1 warning on the other methods"));
    }

    @Test
    void oneLineSaysWhichColumnsAndHowManyRowsWereUsed() {
        assertThat(merger().lines())
                .filteredOn(line -> line.startsWith("Used "))
                .containsExactly("Used 37 images (positions from x, y; redshifts from z).");
    }

    @Test
    void verboseAddsTheOtherMethodsWarningsAndTheNotes() {
        assertThat(merger("--verbose"))
                .contains("warning: The halo fit finds more than one clump", "note: Not used by fsq", "axis ratio")
                .doesNotContain("Add --verbose");
    }

    @Test
    void aWarningOnTheCenterToQuoteIsNeverHidden() {
        assertThat(merger("--method", "fsq", "--exclude", "3,6")).contains("warning: ");
    }

    @Test
    void theHelpBreaksNoExampleAcrossLines() {
        assertThat(Run.of("center", "--help").out()).contains("system,-,ra,dec,z", "1.a@x,y");
    }

    @Test
    void theHelpListsEachOptionOnceUnderItsTask() {
        String help = Run.of("center", "--help").out();

        assertThat(help)
                .containsSubsequence(
                        "Reading catalogs:",
                        "--columns=",
                        "The halo fit",
                        "--members=",
                        "Opening a picture:",
                        "--stretch=");
        assertThat(new CenterCommand().usage().options().options())
                .allSatisfy(option -> assertThat(help.split("\\n +" + option.flag() + "[= ]"))
                        .as(option.flag())
                        .hasSize(2));
    }
}

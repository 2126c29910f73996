package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    private static final String SAMPLE = Launch.SAMPLES.resolve("cluster.ims").toString();

    @TempDir
    private Path folder;

    @Test
    void oneThreadInEnglishAndFourInTurkishWriteTheSameBytes() throws IOException {
        Launch.ofJar(
                        folder,
                        List.of(
                                "-XX:ActiveProcessorCount=1",
                                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"),
                        "center",
                        SAMPLE,
                        "--method",
                        "ALL",
                        "--errors",
                        "bootstrap",
                        "--out",
                        "one")
                .succeeded();
        Launch.ofJar(
                        folder,
                        List.of("-XX:ActiveProcessorCount=4", "-Duser.language=tr", "-Duser.country=TR"),
                        "center",
                        SAMPLE,
                        "--method",
                        "ALL",
                        "--errors",
                        "bootstrap",
                        "--out",
                        "four")
                .succeeded();
        try (Stream<Path> files = Files.walk(folder.resolve("one"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(9)
                    .allSatisfy(file -> assertThat(folder.resolve("four")
                                    .resolve(folder.resolve("one").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void theJarRunsAwayFromTheCheckoutInLittleMemory() throws IOException {
        Files.copy(Launch.JAR, folder.resolve("copy.jar"));

        ProcessBuilder command = new ProcessBuilder(
                Launch.JAVA, "-Xmx256m", "-jar", "copy.jar", "center", SAMPLE, "--radius", "250", "--step", "0.5");
        assertThat(Launch.of(command.directory(folder.toFile()), "").succeeded().output())
                .contains("δ");
        assertThat(folder.resolve("fsq-results/cluster_ims/overlay.png")).exists();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
    void theLauncherRunsThroughASymlinkAndOpensAccentedPathsInAnAsciiLocale() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("fsq").toAbsolutePath());
        Files.writeString(
                folder.resolve("run.sh"),
                "cp \"$1\" 'amas é.ims' && ./link center 'amas é.ims' --save table; rm amas*; cat fsq-results/results.csv");
        ProcessBuilder shell = new ProcessBuilder("sh", "run.sh", SAMPLE).directory(folder.toFile());
        shell.environment().put("LC_ALL", "C");
        assertThat(Launch.of(shell, "").succeeded().output()).contains("amas é.ims,fsq,ok");
    }

    @Test
    void legacyAsksForItsNumber() throws IOException {
        Files.createDirectories(folder.resolve("sersic"));
        Files.copy(Path.of(SAMPLE), folder.resolve("sersic/makegalKLsersic.ims03"));

        ProcessBuilder command = new ProcessBuilder(Launch.JAVA, "-jar", Launch.JAR.toString(), "legacy", "--points");
        assertThat(Launch.of(command.directory(folder.toFile()), "3\n")
                        .succeeded()
                        .output())
                .contains("Which one?");
        assertThat(folder.resolve("otherData").toFile().list())
                .containsExactlyInAnyOrder("minData.csv", "slopeData.csv", "subsetData.csv", "FSQPoints03.csv");
    }

    @Test
    void guiWithoutADisplaySaysSo() {
        Launch gui = Launch.ofJar(folder, List.of("-Djava.awt.headless=true"), "gui");
        assertThat(gui.exitCode()).isOne();
        assertThat(gui.output()).contains("There is no display").doesNotContain("Exception");
    }
}

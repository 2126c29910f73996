package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.testing.SampleFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    private static final String SAMPLE =
            SampleFiles.SAMPLES.resolve("cluster.ims").toString();

    @TempDir
    private Path folder;

    @Test
    void oneThreadInEnglishAndFourInTurkishWriteTheSameBytes() throws IOException {
        runAllMethods("one", "-XX:ActiveProcessorCount=1", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0");
        runAllMethods("four", "-XX:ActiveProcessorCount=4", "-Duser.language=tr", "-Duser.country=TR");

        try (Stream<Path> files = Files.walk(folder.resolve("one"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(file -> assertThat(folder.resolve("four")
                                    .resolve(folder.resolve("one").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    private void runAllMethods(String out, String... jvmOptions) {
        Launch.ofJar(
                        folder,
                        List.of(jvmOptions),
                        "center",
                        SAMPLE,
                        "--method",
                        "ALL",
                        "--errors",
                        "bootstrap",
                        "--out",
                        out)
                .succeeded();
    }

    @Test
    void theJarRunsAwayFromTheCheckoutInLittleMemory() throws IOException {
        Files.copy(Launch.JAR, folder.resolve("copy.jar"));

        ProcessBuilder command = new ProcessBuilder(
                Launch.JAVA, "-Xmx256m", "-jar", "copy.jar", "center", SAMPLE, "--radius", "250", "--step", "0.5");
        assertThat(Launch.of(command.directory(folder.toFile()), "").succeeded().output())
                .contains(" × ");
        assertThat(folder.resolve("fsq-results/cluster_ims/overlay.png")).exists();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
    void theLauncherRunsThroughASymlinkAndOpensAccentedPathsInAnAsciiLocale() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("fsq").toAbsolutePath());
        Files.writeString(
                folder.resolve("run.sh"),
                "cp \"$1\" 'amas é.ims' && ./link center 'amas é.ims' --method fsq --save table; rm amas*; cat fsq-results/results.csv");
        ProcessBuilder shell = new ProcessBuilder("sh", "run.sh", SAMPLE).directory(folder.toFile());
        shell.environment().put("LC_ALL", "C");
        assertThat(Launch.of(shell, "").succeeded().output()).contains("amas é.ims,fsq,ok");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
    void theLauncherStartsFromItsArchiveOfClassesAndLeavesNothingElseBehind() {
        ProcessBuilder command = new ProcessBuilder(
                Path.of("fsq").toAbsolutePath().toString(), "center", SAMPLE, "--save", "table", "--method", "fsq");
        command.environment().put("JAVA_OPTS", "-Xlog:class+load");

        assertThat(Launch.of(command.directory(folder.toFile()), "")
                        .succeeded()
                        .output()
                        .lines())
                .filteredOn(line -> line.contains(" fiji.plugin.fsq.center.DeltaKernel "))
                .singleElement()
                .asString()
                .contains("shared objects file");
        assertThat(folder.toFile().list()).containsExactly("fsq-results");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process gets no signal there")
    void aStoppedBatchLeavesTheEarlierTableAndNoScratchFile() throws IOException, InterruptedException {
        Path out = Files.createDirectory(folder.resolve("fsq-results"));
        Files.writeString(out.resolve("results.csv"), "earlier");
        // Nobody writes to the second catalog, so the batch is still waiting for it when the signal comes.
        Process batch = new ProcessBuilder(
                        Launch.JAVA,
                        "-jar",
                        Launch.JAR.toString(),
                        "center",
                        SAMPLE,
                        "/dev/stdin",
                        "--method",
                        "fsq",
                        "--save",
                        "table")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = batch.inputReader(StandardCharsets.UTF_8)) {
            assertThat(output.readLine()).contains("fsq center");
            assertThat(SampleFiles.visibleIn(out)).hasSize(2);
            batch.toHandle().destroy();
            assertThat(batch.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(output.lines()).isEmpty();
        } finally {
            batch.destroyForcibly();
        }

        assertThat(SampleFiles.visibleIn(out)).containsExactly("results.csv");
        assertThat(out.resolve("results.csv")).hasContent("earlier");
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

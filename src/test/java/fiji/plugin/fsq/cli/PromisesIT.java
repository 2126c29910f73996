package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a user of each release could have written, run against the built jar. The expected lines came from that
 * release's own jar: a later release may add to them, and takes none away.
 */
class PromisesIT {
    private static final Path PROMISES =
            Path.of("src", "test", "resources", "promises").toAbsolutePath();
    private static final String SAMPLES = SampleFiles.SAMPLES.toString();

    @TempDir
    private Path folder;

    static Stream<String> releases() {
        return Stream.of(PROMISES.toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsMacroPrintsTheSameRows(String release) throws IOException {
        String output = fsq("macro", PROMISES.resolve(release + "/recorded.ijm").toString(), SAMPLES);
        assertThat(marked(output)).as(output).containsExactlyElementsOf(expected(release, "macro"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndGetsTheSameOutputs(String release) throws IOException {
        Files.copy(PROMISES.resolve(release + "/Program.txt"), folder.resolve("Program.java"));
        String output = Launch.of(
                        new ProcessBuilder(
                                        Launch.JAVA,
                                        "-Djava.awt.headless=true",
                                        "-cp",
                                        Launch.JAR.toString(),
                                        "Program.java",
                                        SAMPLES)
                                .directory(folder.toFile()),
                        "")
                .succeeded()
                .output();
        assertThat(marked(output)).as(output).containsAll(expected(release, "program"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsMenuLabelsAndFlagsAreAllThere(String release) throws IOException {
        try (JarFile jar = new JarFile("target/FSQ_.jar")) {
            assertThat(jar.getInputStream(jar.getEntry("plugins.config")))
                    .asString(StandardCharsets.UTF_8)
                    .contains(expected(release, "menu"));
        }
        for (String line : expected(release, "flags")) {
            List<String> words = List.of(line.split(" "));
            assertThat(fsq(words.get(0), "--help").split("[\\s=,]+")).containsAll(words);
        }
    }

    /** Each line is a file's name, and for a table how its first line begins. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsFilesAndColumnsAreAllThere(String release) throws IOException {
        fsq("center", SAMPLES + "/cluster.ims", "--image", SAMPLES + "/cluster.fits");
        fsq("simulate", "--out", "mock", "--quads", "3", "--images");
        for (String line : expected(release, "files")) {
            String[] words = line.split(" ");
            assertThat(folder.resolve(words[0])).isNotEmptyFile();
            if (words.length > 1) {
                assertThat(folder.resolve(words[0])).content().startsWith(words[1]);
            }
        }
    }

    private String fsq(String... arguments) {
        return Launch.ofJar(folder, List.of(), arguments).succeeded().output();
    }

    private static List<String> marked(String output) {
        return output.lines().filter(line -> line.startsWith("> ")).toList();
    }

    private static List<String> expected(String release, String name) throws IOException {
        return Files.readAllLines(PROMISES.resolve(release + "/" + name + ".txt"));
    }
}

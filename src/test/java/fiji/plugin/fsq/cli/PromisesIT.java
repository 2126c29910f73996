package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a user of each release could have written, run against the built jar. The expected lines came from that
 * release's own jar: a later release may add to them, and takes none away. The FSQ's numbers are exact, and a halo
 * may move within the 95% error that the release gave it.
 */
class PromisesIT {
    private static final Path PROMISES =
            Path.of("src", "test", "resources", "promises").toAbsolutePath();
    private static final String SAMPLES = SampleFiles.SAMPLES.toString();
    private static final String EXACT = "> ";
    private static final String MEASURED = "~ ";
    private static final Map<String, String> HELP = new HashMap<>();

    @TempDir
    private Path folder;

    static Stream<String> releases() {
        return Stream.of(PROMISES.toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsMacroPrintsTheSameRows(String release) throws IOException {
        String output = fsq("macro", PROMISES.resolve(release + "/recorded.ijm").toString(), SAMPLES);
        List<String> expected = expected(release, "macro");
        assertThat(marked(EXACT, output.lines())).as(output).isEqualTo(marked(EXACT, expected.stream()));
        assertWithinTheirErrors(output, expected);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProgramCompilesAndGetsTheSameOutputs(String release) throws IOException {
        Files.copy(PROMISES.resolve(release + "/Program.txt"), folder.resolve("Program.java"));
        String output = Launch.ofJava(
                        folder,
                        List.of("-Djava.awt.headless=true", "-cp", Launch.JAR.toString(), "Program.java", SAMPLES))
                .succeeded()
                .output();
        List<String> expected = expected(release, "program");
        assertThat(marked(EXACT, output.lines())).as(output).containsAll(marked(EXACT, expected.stream()));
        assertWithinTheirErrors(output, expected);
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
            assertThat(HELP.computeIfAbsent(words.get(0), command -> fsq(command, "--help"))
                            .split("[\\s=,]+"))
                    .containsAll(words);
        }
    }

    /** Each line is a file's name, and for a table how its first line begins. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsFilesAndColumnsAreAllThere(String release) throws IOException {
        for (String command : expected(release, "commands")) {
            fsq(Stream.of(command.split(" "))
                    .map(word -> word.replace("SAMPLES", SAMPLES))
                    .toArray(String[]::new));
        }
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

    private static void assertWithinTheirErrors(String output, List<String> expected) {
        assertThat(marked(MEASURED, output.lines()))
                .as(output)
                .zipSatisfy(marked(MEASURED, expected.stream()), (line, released) -> {
                    Measured found = Measured.of(line);
                    Measured promised = Measured.of(released);
                    assertThat(found.name()).isEqualTo(promised.name());
                    assertThat(found.value()).as(found.name()).isCloseTo(promised.value(), within(promised.error()));
                });
    }

    /** A line that ends in a number of the halo fit and its error. */
    private record Measured(String name, double value, double error) {
        static Measured of(String line) {
            List<String> words = List.of(line.split(" "));
            int last = words.size() - 1;
            return new Measured(
                    String.join(" ", words.subList(0, last - 1)),
                    Double.parseDouble(words.get(last - 1)),
                    Double.parseDouble(words.get(last)));
        }
    }

    private static List<String> marked(String mark, Stream<String> lines) {
        return lines.filter(line -> line.startsWith(mark)).toList();
    }

    private static List<String> expected(String release, String name) throws IOException {
        return Files.readAllLines(PROMISES.resolve(release + "/" + name + ".txt"));
    }
}

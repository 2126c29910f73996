package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.SimulationOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The sample cluster that ships with the plugin, and what is true of it. */
public final class SampleFiles {
    public static final Path SAMPLES = Path.of("sample-images").toAbsolutePath();

    private SampleFiles() {}

    /** The row of truth.csv, by column name. */
    public static Map<String, String> truth() {
        return Reference.rows(SAMPLES.resolve("truth.csv")).get(0);
    }

    /** In FITS pixels. */
    public static Point trueCenter() {
        Map<String, String> truth = truth();
        return new Point(Reference.number(truth, "x"), Reference.number(truth, "y"));
    }

    /** Those of the command in the samples' README that writes into this folder. */
    public static OptionValues optionsOf(String folder) {
        String command = readme().split("\\./fsq simulate --out " + folder)[1]
                .lines()
                .findFirst()
                .orElseThrow();
        Map<String, String> options = new HashMap<>();
        Pattern.compile("--([\\w-]+)(?:[ =]([^-\\s]+))?")
                .matcher(command)
                .results()
                .forEach(flag -> options.put(flag.group(1), Objects.requireNonNullElse(flag.group(2), "true")));
        return SimulationOptions.ALL.parse(options);
    }

    private static String readme() {
        try {
            return Files.readString(SAMPLES.resolve("README.md"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All but the list of what FSQ wrote. A scratch file that was left behind does show. */
    public static String[] visibleIn(Path folder) {
        return folder.toFile().list((parent, name) -> !".written-by-fsq".equals(name));
    }
}

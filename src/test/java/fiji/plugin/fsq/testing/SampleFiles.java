package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.geometry.Point;
import java.nio.file.Path;
import java.util.Map;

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
}

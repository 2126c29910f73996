package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Text;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A number and its error as people type them: "40.6 ± 1.8", "40.6 +- 1.8" or "40.6 1.8". The steps check the numbers. */
record Measurement(String value, String error) {
    private static final Pattern BETWEEN = Pattern.compile("\\s*(?:±|\\+\\s*/?\\s*[-−]|\\\\pm)\\s*|\\s+");

    /** Blank is none, and a missing error is blank. */
    static Measurement of(String typed) {
        String[] parts = BETWEEN.split(typed.replace('\u00A0', ' ').strip(), 2);
        return new Measurement(
                parts[0].isEmpty() && parts.length == 1 ? "none" : parts[0], parts.length > 1 ? parts[1] : "");
    }

    static String text(double value, OptionalDouble error) {
        return Text.significant(value, 7) + (error.isPresent() ? " ± " + Text.significant(error.getAsDouble(), 4) : "");
    }
}

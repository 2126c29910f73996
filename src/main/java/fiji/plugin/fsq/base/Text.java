package fiji.plugin.fsq.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and words as users read them, the same in every locale. */
public final class Text {
    private Text() {}

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** As "%.9f" would for 9 places, but quick enough for thousands. It may have 15 digits in all. */
    public static String fixed(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places)
                .toPlainString();
    }

    /** Rounded to significant digits, with no exponent and no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return rounded(value, digits).stripTrailingZeros().toPlainString();
    }

    /** The same with its trailing zeros, as a measurement is quoted. */
    public static String measured(double value, int digits) {
        return Double.isFinite(value) ? rounded(value, digits).toPlainString() : Double.toString(value);
    }

    /** A double's exact decimal is long and slow to work with, so that is left for where a rounding error could change a digit. */
    private static BigDecimal rounded(double value, int digits) {
        double places = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        double shifted = value * Math.pow(10, places);
        boolean isClear = Math.abs(shifted - Math.rint(shifted)) < 0.5 - 1e-14 * Math.abs(shifted);
        return isClear
                ? BigDecimal.valueOf(Math.round(shifted), (int) places)
                : new BigDecimal(value).round(new MathContext(digits));
    }

    /** "1 quad", "3 quads". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first few names, then how many more there are. */
    public static String someOf(List<?> names, int shown) {
        String first = names.stream().limit(shown).map(String::valueOf).collect(Collectors.joining(", "));
        return names.size() <= shown ? first : first + " and " + (names.size() - shown) + " more";
    }

    /** Broken at spaces into lines of at most so many characters, but for a longer word. */
    public static String wrapped(String text, int width) {
        return text.replaceAll("(?m)(.{1," + width + "}|\\S+)(?: +|$)\n?", "$1\n")
                .stripTrailing();
    }

    /** The name that users type for a constant. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A redshift as a file gives it.
 *
 * @param value NaN if there is none
 * @param estimate whether it comes from colors or from a model, and not from a spectrum
 * @param error one σ; NaN if none is stated
 */
public record StatedRedshift(double value, boolean estimate, double error) {
    public static final StatedRedshift NONE = new StatedRedshift(Double.NaN, false, Double.NaN);

    /** Beyond it lie the nulls, such as 99 and 99.9. */
    private static final double HIGHEST = 30;

    /** Of 1 + z: no spectrum leaves a larger error. */
    private static final double SPECTROSCOPIC_ERROR = 0.01;

    private static final String NUMBER = "(\\d++[.,]\\d++|\\d++|\\.\\d++)";
    private static final Pattern WRITTEN = Pattern.compile(
            "([\\[(~∼≈ ]*+)" + NUMBER + " *+(?:(?:±|\\+/-) *+" + NUMBER + "|(?:-++|to|[,;]) *+" + NUMBER + ")? *+(.*)");
    private static final Pattern DOUBT = Pattern.compile(
            "(?i).*[*∗†‡?:].*|\\W*(?:p|ph|phot\\w*|model\\w*|mod|geom?\\w*|lens\\w*|pred\\w*|est\\w*|free|opt\\w*)\\b.*|[\\[(][\\d.]++[,–-].*");

    private static final Pattern LIMIT = Pattern.compile("(?i)z? *+[<>≤≥≲≳⩽⩾][=~]? *+(.++)");

    public static StatedRedshift of(double value) {
        return value > 0 && value < HIGHEST ? new StatedRedshift(value, false, Double.NaN) : NONE;
    }

    /** Brackets, a tilde, a star, a range or a large error make it an estimate. A limit such as >2 is none. */
    public static StatedRedshift parse(String cell) {
        double plain = Numbers.parse(cell);
        if (cell.isEmpty() || !Double.isNaN(plain)) {
            return of(plain);
        }
        Matcher parts = WRITTEN.matcher(Numbers.inAscii(cell));
        if (!parts.matches()) {
            return NONE;
        }
        double first = Numbers.parse(parts.group(2));
        boolean range = parts.group(4) != null;
        StatedRedshift stated = of(range ? (first + Numbers.parse(parts.group(4))) / 2 : first)
                .estimated(range || !parts.group(1).isBlank())
                .flagged(parts.group(5));
        return parts.group(3) == null ? stated : stated.withError(Numbers.parse(parts.group(3)));
    }

    /** The bound in a cell such as >6; NaN if it holds none. */
    public static double limitIn(String cell) {
        Matcher limit = LIMIT.matcher(Numbers.inAscii(cell));
        return limit.matches() ? parse(limit.group(1)).value() : Double.NaN;
    }

    /** The CDS puts a limit's sign in a column of its own. */
    public static boolean marksLimit(String flag) {
        return !flag.isEmpty() && flag.matches("(?i)[<>≤≥]=?|.*limit.*");
    }

    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** With what stands beside it, such as "phot" or "spec". */
    StatedRedshift flagged(String flag) {
        return estimated(!flag.isEmpty() && DOUBT.matcher(flag).matches());
    }

    /** A large one makes it an estimate. A negative one does so too, but gives no width. */
    public StatedRedshift withError(double stated) {
        if (!isKnown() || stated == 0 || !(Math.abs(stated) < HIGHEST)) {
            return this;
        }
        return new StatedRedshift(value, estimate, stated > 0 ? stated : error)
                .estimated(Math.abs(stated) > SPECTROSCOPIC_ERROR * (1 + value));
    }

    public OptionalDouble known() {
        return isKnown() ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public OptionalDouble statedError() {
        return Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error);
    }

    StatedRedshift estimated(boolean doubted) {
        return doubted && isKnown() ? new StatedRedshift(value, true, error) : this;
    }
}

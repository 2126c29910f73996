package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as programs and people write them. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+−-]?\\d{1,3}+([., '’])\\d{3}(?:\\1\\d{3})*+(?!\\1)[.,]\\d++");
    private static final Pattern ERROR_OR_MARK =
            Pattern.compile("(?<=\\d) *+(?:(?:±|\\+/?-) *+([\\d.,]++)|[*∗†‡§]++)$");
    private static final Pattern LATEX_DASH = Pattern.compile("^-{2,}+(?=.*\\d)");

    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)-{1,3}|\\.\\.\\.|\\. \\. \\.|···|[…⋯?]|nan?|#?n/a|none|null|\\\\nodata");

    /** What tables put for a number that they lack. */
    private static final Pattern NULL_NUMBER = Pattern.compile("-9{2,}(?:\\.[09]*)?|-9\\.9{2,}");

    private static final int FULL_WIDTH_OFFSET = '０' - '0';
    private static final int LONGEST = 400;
    private static final int LONGEST_PLAIN = 30;

    private Numbers() {}

    /** NaN for anything but a finite number. Takes a decimal comma, any minus sign and a Fortran D exponent. */
    public static double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(cell)) {
            return Double.parseDouble(cell);
        }
        String plain = inAscii(cell).replace(',', '.').replace('D', 'e').replace('d', 'e');
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Such as -12.5. Nearly every cell is, which is far quicker to see than that each pattern fails. */
    private static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        int first = cell.startsWith("-") ? 1 : 0;
        int index = first;
        while (index < cell.length() && (index == point || cell.charAt(index) >= '0' && cell.charAt(index) <= '9')) {
            index++;
        }
        return index == cell.length() && index > first + (point < 0 ? 0 : 1) && index < LONGEST_PLAIN;
    }

    public static boolean isNumber(String cell) {
        return isPlain(cell) || !Double.isNaN(parse(cell));
    }

    /** Empty, or a word or a sign that says so. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || !isPlain(cell) && NO_VALUE.matcher(inAscii(cell)).matches();
    }

    /** Missing, or such as −99. */
    public static boolean isNull(String cell) {
        return isMissing(cell)
                || cell.indexOf('9') >= 0
                        && NULL_NUMBER.matcher(inAscii(bare(cell))).matches();
    }

    /** Also 3.000 and 3.0e+00, as programs that know only floats write a count. */
    public static boolean isWhole(String cell) {
        return isWhole(parse(cell));
    }

    public static boolean isWhole(double value) {
        return Math.abs(value) <= Integer.MAX_VALUE && value == (int) value;
    }

    public static boolean isSexagesimal(String cell) {
        if (isNumber(cell)) {
            return false;
        }
        String fields = inAscii(cell);
        return Sexagesimal.parseDec(fields).isPresent()
                || Sexagesimal.parseRa(fields).isPresent();
    }

    public static boolean isCoordinate(String cell) {
        return isNumber(cell) || isSexagesimal(cell);
    }

    /** Takes the separators of thousands out of 1,234.5, 1.234,5 and 1 234,5, where there is no doubt about them. */
    public static String ungrouped(String cell) {
        if (isPlain(cell) || cell.length() > LONGEST) {
            return cell;
        }
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
    }

    /** Without its error or its footnote mark, as in 2.5±0.1 and 2.5*. */
    public static String bare(String cell) {
        return cell.isEmpty() || isPlain(cell)
                ? cell
                : ERROR_OR_MARK.matcher(cell).replaceFirst("");
    }

    /** The 0.1 of 2.5±0.1; NaN if the cell has none. */
    public static double errorIn(String cell) {
        Matcher error = ERROR_OR_MARK.matcher(cell);
        return error.find() && error.group(1) != null ? parse(error.group(1)) : Double.NaN;
    }

    /** The shortest text that reads back to the same bits. */
    public static String exact(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public static String exact(OptionalDouble value, String none) {
        return value.isPresent() ? exact(value.getAsDouble()) : none;
    }

    /** With ASCII digits and signs, and without LaTeX's dollar signs. */
    public static String inAscii(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        StringBuilder plain = new StringBuilder(cell.length());
        for (char next : cell.strip().toCharArray()) {
            switch (next) {
                case '−', '–', '—', '‐', '‑', '‒', '―', '﹣', '⁻', '₋', '˗' -> plain.append('-');
                case '$' -> {}
                default -> plain.append(next >= '！' && next <= '～' ? (char) (next - FULL_WIDTH_OFFSET) : next);
            }
        }
        String text = plain.toString();
        return text.startsWith("--") ? LATEX_DASH.matcher(text).replaceFirst("-") : text;
    }
}

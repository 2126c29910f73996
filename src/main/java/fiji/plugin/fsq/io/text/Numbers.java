package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.Optional;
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

    private static final int FULL_WIDTH_OFFSET = '０' - '0';
    private static final int LONGEST = 400;

    private Numbers() {}

    /** NaN for anything but a finite number. Takes a decimal comma, any minus sign and a Fortran D exponent. */
    public static double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        String plain = inAscii(cell).replace(',', '.').replace('D', 'e').replace('d', 'e');
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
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
        Matcher grouped = GROUPED.matcher(cell);
        return cell.length() <= LONGEST && grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
    }

    /** Without its error or its footnote mark, as in 2.5±0.1 and 2.5*. */
    public static String bare(String cell) {
        return errorOrMark(cell).map(found -> cell.substring(0, found.start())).orElse(cell);
    }

    /** The 0.1 of 2.5±0.1; NaN if the cell has none. */
    public static double errorIn(String cell) {
        return errorOrMark(cell)
                .map(found -> found.group(1))
                .map(Numbers::parse)
                .orElse(Double.NaN);
    }

    /** Nearly every cell has none of its signs, which is far quicker to see than that the pattern fails at each digit. */
    private static Optional<Matcher> errorOrMark(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if ("±+*∗†‡§".indexOf(cell.charAt(i)) >= 0) {
                return Optional.of(ERROR_OR_MARK.matcher(cell)).filter(Matcher::find);
            }
        }
        return Optional.empty();
    }

    /** The shortest text that reads back to the same bits. */
    public static String exact(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** With ASCII digits and signs, and without LaTeX's dollar signs. */
    public static String inAscii(String cell) {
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

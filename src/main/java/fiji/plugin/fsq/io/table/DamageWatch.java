package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Watches a file's rows for what no single one shows: a cut at its end, and marks that may separate thousands, as in 1,234. */
final class DamageWatch {
    /** No image is 100,000 pixels wide. */
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d?[.,]\\d{3}");

    private static final int ROWS_TO_COMPARE = 3;
    private static final char UNDECODED = '\uFFFD';

    /** How a number is written. */
    private enum Mark {
        COMMA,
        POINT,
        NONE
    }

    private record Example(TextLine line, String number) {}

    private final Map<Mark, Example> first = new EnumMap<>(Mark.class);
    private final Set<Mark> surelyDecimal = EnumSet.noneOf(Mark.class);

    /** In the last cell, for each number of cells in a row. */
    private final Map<Integer, Integer> fewestDecimals = new HashMap<>();

    private boolean negative;
    private int rows;

    /** A last row that has no line end and is shorter than the rows above it may have been cut. */
    void seeRow(Row row) {
        LineCells cells = row.cells();
        String last = cells.text(cells.size() - 1);
        int mark = Math.max(last.lastIndexOf('.'), last.lastIndexOf(','));
        int decimals = mark < 0 ? 0 : last.length() - mark - 1;
        if (!cells.line().ended()
                && rows >= ROWS_TO_COMPARE
                && (cells.size() < Collections.min(fewestDecimals.keySet())
                        || decimals < fewestDecimals.getOrDefault(cells.size(), 0))) {
            row.warn("The last row, %s, is shorter than the others and has no line end: the file may be truncated.");
        }
        if (cells.line().text().indexOf(UNDECODED) >= 0) {
            row.warn("Some characters on %s could not be decoded. Save the file as UTF-8.");
        }
        rows++;
        fewestDecimals.merge(cells.size(), decimals, Math::min);
    }

    void seeCoordinate(TextLine line, String number, double value) {
        Mark mark = number.contains(",") ? Mark.COMMA : number.contains(".") ? Mark.POINT : Mark.NONE;
        negative |= value < 0;
        first.putIfAbsent(mark, new Example(line, number));
        if (!surelyDecimal.contains(mark)
                && !THOUSANDS.matcher(Numbers.inAscii(number)).matches()) {
            surelyDecimal.add(mark);
        }
    }

    /** After the last row. */
    void checkMarks(CatalogRows remarks) {
        Example comma = surelyDecimal.contains(Mark.COMMA) ? null : first.get(Mark.COMMA);
        if (comma != null && (first.containsKey(Mark.POINT) || first.containsKey(Mark.NONE) && !negative)) {
            throw inDoubt(comma);
        }
        if (first.keySet().containsAll(Set.of(Mark.POINT, Mark.COMMA)) && !surelyDecimal.contains(Mark.POINT)) {
            throw inDoubt(first.get(Mark.POINT));
        }
        if (comma != null && !negative) {
            remarks.warn("Commas were read as decimal marks, as in " + comma.number
                    + "; if they separate thousands, save the file without them.");
        }
    }

    private static FsqException inDoubt(Example example) {
        return example.line.error(
                "the mark in " + TextLine.quote(example.number) + " may be a decimal mark or separate thousands."
                        + " Save the file with one decimal mark and no separator of thousands.");
    }
}

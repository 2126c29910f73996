package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Notices a last row that has no line end and is shorter than the rows above it. */
final class TruncationCheck {
    private static final int ROWS_TO_COMPARE = 3;

    /** In the last cell, for each number of cells in a row. */
    private final Map<Integer, Integer> fewestDecimals = new HashMap<>();

    private int rows;

    void see(LineCells cells, CatalogRows draft) {
        int decimals = decimals(cells.text(Math.max(0, cells.size() - 1)));
        if (!cells.line().ended() && rows >= ROWS_TO_COMPARE && isShort(cells.size(), decimals)) {
            draft.warn("The last row, line " + cells.line().number()
                    + ", is shorter than the others and has no line end: the file may be truncated.");
        }
        rows++;
        fewestDecimals.merge(cells.size(), decimals, Math::min);
    }

    private boolean isShort(int size, int decimals) {
        return size < Collections.min(fewestDecimals.keySet()) || decimals < fewestDecimals.getOrDefault(size, 0);
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }
}

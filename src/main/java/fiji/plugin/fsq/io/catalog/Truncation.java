package fiji.plugin.fsq.io.catalog;

/** Notices a last row that has no line end and is shorter than every row above it. */
final class Truncation {
    private static final int ROWS_TO_COMPARE = 3;

    private int rows;
    private int fewestCells = Integer.MAX_VALUE;
    private int fewestDecimals = Integer.MAX_VALUE;

    void see(Cells cells, Draft draft) {
        int decimals = decimals(cells.text(Math.max(0, cells.size() - 1)));
        if (!cells.line().ended()
                && rows >= ROWS_TO_COMPARE
                && (cells.size() < fewestCells || decimals < fewestDecimals)) {
            draft.warn("The last row, line " + cells.line().number()
                    + ", is shorter than the others and has no line end: the file may be truncated.");
        }
        rows++;
        fewestCells = Math.min(fewestCells, cells.size());
        fewestDecimals = Math.min(fewestDecimals, decimals);
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }
}

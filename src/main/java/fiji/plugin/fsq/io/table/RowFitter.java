package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.Separator;
import java.util.ArrayList;
import java.util.List;

/** Matches a row's cells to a table's columns, so that a missing or an extra cell shifts nothing unnoticed. */
public final class RowFitter {
    private static final int SPACES_IN_SEXAGESIMAL_PAIR = 4;

    private final Columns columns;
    private final Separator separator;
    private final RemarkTally shortRows = new RemarkTally("line");

    public RowFitter(Columns columns, Separator separator) {
        this.columns = columns;
        this.separator = separator;
    }

    public LineCells fit(LineCells given) {
        LineCells cells = separator == Separator.TAB ? realigned(given) : given;
        if (separator == Separator.SPACES && columns.isOnSky()) {
            cells = withSexagesimalJoined(cells);
        }
        if (cells.size() > columns.width() && !endsInRemark(cells)) {
            throw cells.wrongCount("the table has " + Text.count(columns.width(), "column")
                    + " (a name or a number that holds the separator needs quotation marks)");
        }
        // On the sky, a shifted value lands far from the cluster and is refused there.
        if (separator == Separator.SPACES && cells.size() < columns.width() && !columns.isOnSky()) {
            shortRows.add(cells.line().number());
        }
        return cells;
    }

    public void finish(CatalogRows draft) {
        shortRows.report(
                draft::warn, "There are fewer values than columns on %s; the last ones were taken as missing.");
    }

    /** Typed tables line up with as many tabs and spaces as it takes. */
    private LineCells realigned(LineCells cells) {
        if (cells.size() == columns.width()) {
            return cells;
        }
        LineCells spaced = LineCells.of(cells.line(), Separator.SPACES);
        boolean lacksPosition = !Numbers.isCoordinate(columns.text(cells, columns.first()))
                || !Numbers.isCoordinate(columns.text(cells, columns.second()));
        return spaced.size() == columns.width() && (cells.size() > columns.width() || lacksPosition) ? spaced : cells;
    }

    private LineCells withSexagesimalJoined(LineCells cells) {
        List<Integer> ra = columns.places().get(ColumnRole.RA);
        int start = ra.get(0);
        if (ra.size() > 1
                || columns.places().get(ColumnRole.DEC).get(0) != start + 1
                || cells.size() < start + 2 + SPACES_IN_SEXAGESIMAL_PAIR) {
            return cells;
        }
        List<String> joined = new ArrayList<>(cells.texts().subList(0, start));
        joined.add(String.join(" ", cells.texts().subList(start, start + 3)));
        joined.add(String.join(" ", cells.texts().subList(start + 3, start + 6)));
        joined.addAll(cells.texts().subList(start + 6, cells.size()));
        boolean fits = Numbers.isSexagesimal(joined.get(start)) && Numbers.isSexagesimal(joined.get(start + 1));
        return fits ? new LineCells(cells.line(), joined) : cells;
    }

    /** Free text in a last column that is not used. Had the row shifted, a number would stand there. */
    private boolean endsInRemark(LineCells cells) {
        int last = columns.width() - 1;
        return !columns.uses(last) && !Numbers.isCoordinate(cells.text(last));
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches a row's cells to a table's columns, so that a missing or an extra cell shifts nothing unnoticed. */
public final class RowFitter {
    private static final int SPACES_IN_SEXAGESIMAL_PAIR = 4;

    private static final int ALIKE_CHARACTERS = 4;

    private final Columns columns;
    private final Separator separator;
    private final RemarkTally shortRows = new RemarkTally("line");

    private final RemarkTally unsureRows = new RemarkTally("line");
    private Optional<LineCells> above = Optional.empty();
    private boolean numbersFollow;

    public RowFitter(Columns columns, Separator separator) {
        this.columns = columns;
        this.separator = separator;
    }

    public LineCells fit(LineCells given) {
        LineCells cells = separator == Separator.TAB ? realigned(given) : given;
        if (separator == Separator.SPACES && columns.isOnSky()) {
            cells = withSexagesimalJoined(withGapsAtTheLeft(cells));
            above = Optional.of(cells);
        }
        if (cells.size() > columns.width() && !endsInRemark(cells)) {
            throw cells.wrongCount("the table has " + Text.count(columns.width(), "column")
                    + " (a name or a number that holds the separator needs quotation marks)");
        }
        // On the sky, a shifted value lands far from the cluster and is refused there.
        if (separator == Separator.SPACES && cells.size() < columns.width() && !columns.isOnSky()) {
            shortRows.add(cells.line().number());
        }
        return separator == Separator.SPACES ? withoutShiftedValues(cells) : cells;
    }

    /** Of the first rows, those whose cells are surely in their columns. */
    List<LineCells> unshifted(List<LineCells> rows) {
        return rows.stream()
                .map(cells -> separator == Separator.SPACES && columns.isOnSky() ? withSexagesimalJoined(cells) : cells)
                .filter(cells -> cells.size() == columns.width()
                        || cells.size() < columns.width() && separator != Separator.SPACES)
                .toList();
    }

    /** A paper names a system, and often its redshift, on its first row only. Among spaces that leaves no cell. */
    private LineCells withGapsAtTheLeft(LineCells cells) {
        int ra = columns.places().get(ColumnRole.RA).get(0);
        List<Integer> optional = Stream.of(ColumnRole.CLUSTER, ColumnRole.SYSTEM, ColumnRole.Z, ColumnRole.Z_PHOT)
                .flatMap(role -> columns.places().getOrDefault(role, List.of()).stream())
                .filter(place -> place < ra)
                .toList();
        for (int gaps = 0; above.isPresent() && gaps <= optional.size(); gaps++) {
            if (startsAlike(cells.text(ra - gaps), above.get().text(ra))
                    && !cells.text(ra - gaps + 1).isEmpty()) {
                List<String> texts = new ArrayList<>(cells.texts());
                optional.subList(optional.size() - gaps, optional.size()).stream()
                        .sorted()
                        .forEach(place -> texts.add(place, ""));
                return new LineCells(cells.line(), texts);
            }
        }
        return cells;
    }

    private static boolean startsAlike(String one, String other) {
        return one.length() > ALIKE_CHARACTERS && one.regionMatches(0, other, 0, ALIKE_CHARACTERS);
    }

    /** Where numbers follow the redshift, a short row does not tell which is missing. */
    private LineCells withoutShiftedValues(LineCells cells) {
        int redshift = Stream.of(ColumnRole.Z, ColumnRole.Z_PHOT)
                .flatMap(role -> columns.places().getOrDefault(role, List.of()).stream())
                .min(Integer::compare)
                .orElse(-1);
        if (redshift < columns.places().get(columns.second()).get(0)) {
            return cells;
        }
        if (cells.size() >= columns.width()) {
            numbersFollow |= cells.texts().stream()
                    .skip(redshift + 1L)
                    .map(Numbers::bare)
                    .anyMatch(Numbers::isNumber);
        } else if (cells.size() > redshift
                && (numbersFollow || columns.has(ColumnRole.Z) && columns.has(ColumnRole.Z_PHOT))) {
            unsureRows.add(cells.line().number());
            return new LineCells(cells.line(), cells.texts().subList(0, redshift));
        }
        return cells;
    }

    public void finish(CatalogRows draft) {
        unsureRows.report(
                draft::note, "A value is missing on %s, and spaces do not tell which, so no redshift was read there.");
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

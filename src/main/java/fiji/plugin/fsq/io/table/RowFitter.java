package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches a row's cells to a table's columns, so that a missing or an extra cell shifts nothing unnoticed. */
final class RowFitter {
    private static final int SPACES_IN_SEXAGESIMAL_PAIR = 4;

    private static final int ALIKE_CHARACTERS = 4;

    private final Columns columns;
    private final int width;
    private final Separator separator;
    private final CatalogRows draft;

    /** Of the columns before RA, the places of those that a paper may leave empty. */
    private final List<Integer> optional;

    private final int firstRedshift;
    private Optional<LineCells> above = Optional.empty();
    private boolean numbersFollow;

    RowFitter(Columns columns, int width, Separator separator, CatalogRows draft) {
        this.columns = columns;
        this.width = width;
        this.separator = separator;
        this.draft = draft;
        optional = places(ColumnRole.CLUSTER, ColumnRole.SYSTEM, ColumnRole.Z, ColumnRole.Z_PHOT)
                .filter(place -> place < columns.place(ColumnRole.RA))
                .toList();
        firstRedshift =
                places(ColumnRole.Z, ColumnRole.Z_PHOT).min(Integer::compare).orElse(-1);
    }

    private Stream<Integer> places(ColumnRole... roles) {
        return Stream.of(roles).filter(columns::has).map(columns::place);
    }

    LineCells fit(LineCells given) {
        LineCells cells = separator == Separator.TAB ? realigned(given) : given;
        if (separator == Separator.SPACES && columns.isOnSky()) {
            cells = withSexagesimalJoined(withGapsAtTheLeft(cells));
            above = Optional.of(cells);
        }
        if (cells.size() > width && !endsInRemark(cells)) {
            throw cells.wrongCount("the table has " + Text.count(width, "column")
                    + " (a name or a number that holds the separator needs quotation marks)");
        }
        // On the sky, a shifted value lands far from the cluster and is refused there.
        if (separator == Separator.SPACES && cells.size() < width && !columns.isOnSky()) {
            draft.warnOn(
                    cells.line().number(),
                    "There are fewer values than columns on %s; the last ones were taken as missing.");
        }
        return separator == Separator.SPACES ? withoutShiftedValues(requireWholeDelay(cells)) : cells;
    }

    /** Those whose cells are surely in their columns. */
    List<LineCells> unshifted(List<LineCells> rows) {
        return rows.stream()
                .map(cells -> separator == Separator.TAB ? realigned(cells) : cells)
                .map(cells -> separator == Separator.SPACES && columns.isOnSky() ? withSexagesimalJoined(cells) : cells)
                .filter(cells -> cells.size() >= width || separator != Separator.SPACES)
                .toList();
    }

    /** A paper names a system, and often its redshift, on its first row only. Among spaces that leaves no cell. */
    private LineCells withGapsAtTheLeft(LineCells cells) {
        int ra = columns.place(ColumnRole.RA);

        for (int gaps = 0; !optional.isEmpty() && above.isPresent() && gaps <= optional.size(); gaps++) {
            if (startsAlike(cells.text(ra - gaps), above.get().text(ra))
                    && !cells.text(ra - gaps + 1).isEmpty()) {
                List<String> texts = new ArrayList<>(cells.texts());
                optional.subList(optional.size() - gaps, optional.size()).stream()
                        .sorted()
                        .forEach(place -> texts.add(place, ""));
                return cells.with(texts);
            }
        }
        return cells;
    }

    private static boolean startsAlike(String one, String other) {
        return one.length() > ALIKE_CHARACTERS && one.regionMatches(0, other, 0, ALIKE_CHARACTERS);
    }

    /** Among spaces, a missing delay or error would let the next value pass for a measurement. */
    private LineCells requireWholeDelay(LineCells cells) {
        int error = columns.place(ColumnRole.DELAY_ERROR);
        if (error >= 0
                && cells.size() < width
                && Math.max(error, columns.place(ColumnRole.DELAY)) < columns.lastPlace()) {
            throw cells.wrongCount("the table has " + width + " columns, and spaces do not tell which is missing"
                    + " (write - for it)");
        }
        return cells;
    }

    /** Where numbers follow the redshift, a short row does not tell which is missing. */
    private LineCells withoutShiftedValues(LineCells cells) {
        if (firstRedshift < columns.place(columns.second())) {
            return cells;
        }
        if (cells.size() >= width) {
            numbersFollow = numbersFollow
                    || cells.texts().stream()
                            .skip(firstRedshift + 1L)
                            .map(Numbers::bare)
                            .anyMatch(Numbers::isNumber);
        } else if (cells.size() > firstRedshift
                && (numbersFollow || columns.has(ColumnRole.Z) && columns.has(ColumnRole.Z_PHOT))) {
            draft.noteOn(
                    cells.line().number(),
                    "A value is missing on %s, and spaces do not tell which, so no redshift was read there.");
            return cells.with(cells.texts().subList(0, firstRedshift));
        }
        return cells;
    }

    /** Typed tables line up with as many tabs and spaces as it takes. */
    private LineCells realigned(LineCells cells) {
        if (cells.size() == width) {
            return cells;
        }
        LineCells spaced = LineCells.of(cells.line(), Separator.SPACES);
        boolean lacksPosition = !Numbers.isCoordinate(columns.text(cells, columns.first()))
                || !Numbers.isCoordinate(columns.text(cells, columns.second()));
        return spaced.size() == width && (cells.size() > width || lacksPosition) ? spaced : cells;
    }

    private LineCells withSexagesimalJoined(LineCells cells) {
        int start = columns.place(ColumnRole.RA);
        if (columns.roles().get(ColumnRole.RA).size() > 1
                || columns.place(ColumnRole.DEC) != start + 1
                || cells.size() < start + 2 + SPACES_IN_SEXAGESIMAL_PAIR) {
            return cells;
        }
        List<String> joined = new ArrayList<>(cells.texts().subList(0, start));
        joined.add(String.join(" ", cells.texts().subList(start, start + 3)));
        joined.add(String.join(" ", cells.texts().subList(start + 3, start + 6)));
        joined.addAll(cells.texts().subList(start + 6, cells.size()));
        boolean fits = Numbers.isSexagesimal(joined.get(start)) && Numbers.isSexagesimal(joined.get(start + 1));
        return fits ? cells.with(joined) : cells;
    }

    /** Free text in a last column that is not used. Had the row shifted, a number would stand there. */
    private boolean endsInRemark(LineCells cells) {
        int last = width - 1;
        return !columns.uses(last) && !Numbers.isCoordinate(cells.text(last));
    }
}

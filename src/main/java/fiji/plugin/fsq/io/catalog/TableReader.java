package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Any table, with its columns named by its header or by the option {@code columns}. */
final class TableReader {
    private TableReader() {}

    static Catalog read(RowDraft draft, Sample sample, Header header, OptionalInt pictureHeight) {
        Columns columns = withOnePairOfPositions(draft, sample, header, header.columns(sample, draft.option()));
        boolean fromImageJ = ScreenTable.recognizes(header) && !columns.isOnSky();
        if (fromImageJ && header.hasName("Label") && !draft.option().byName().containsKey(Role.ID)) {
            // ImageJ's Label is the picture's title.
            columns = columns.without(Role.ID);
        }
        readRows(
                draft,
                DataLines.below(draft, header),
                columns,
                Optional.of(new RowFitter(columns, header.separator())));
        if (fromImageJ) {
            return ScreenTable.finish(draft, ScreenTable.countsFromCorner(header, sample, columns), pictureHeight);
        }
        return finish(draft, columns);
    }

    /** For a table without a header, or whose header is overruled. Columns past the listed ones are not used. */
    static Catalog read(RowDraft draft, Sample sample, Columns columns) {
        boolean separated = sample.separator() != Separator.SPACES
                && !(sample.separator() == Separator.TAB && isLinedUpWithTabs(sample, columns));
        Separator separator = separated ? sample.separator() : Separator.SPACES;
        Columns widened = new Columns(columns.places(), columns.units(), Math.max(columns.width(), sample.width()));
        Optional<RowFitter> fitter = Optional.of(new RowFitter(widened, separator))
                .filter(unused ->
                        !separated && !columns.isOnSky() && (columns.has(Role.SYSTEM) || columns.has(Role.ID)));
        readRows(draft, DataLines.of(draft, sample, separator), columns, fitter);
        return finish(draft, columns);
    }

    private static boolean isLinedUpWithTabs(Sample sample, Columns columns) {
        return sample.rows().stream()
                        .map(row -> Cells.of(row.line(), Separator.TAB))
                        .anyMatch(cells -> !Numbers.isCoordinate(columns.text(cells, columns.first())))
                && sample.rows().stream().allMatch(row -> row.size() == sample.width());
    }

    private static Columns withOnePairOfPositions(RowDraft draft, Sample sample, Header header, Columns columns) {
        if (!columns.isOnSky() || !columns.has(Role.X) || !columns.has(Role.Y)) {
            return columns;
        }
        boolean skyIsEmpty = sample.lines().stream()
                .filter(line -> line.number() > header.line().number() && line.hasContent())
                .allMatch(line -> RowParser.isMissing(columns.text(Cells.of(line, header.separator()), Role.RA)));
        if (skyIsEmpty
                || draft.option()
                        .unit()
                        .filter(unit -> unit.base() != FileUnit.DEGREE)
                        .isPresent()) {
            return columns.without(Role.RA, Role.DEC);
        }
        draft.note("The table has both x, y and RA, Dec; RA and Dec were read (for x and y, use columns=pixel or"
                + " columns=arcsec).");
        return columns;
    }

    private static void readRows(RowDraft draft, DataLines lines, Columns columns, Optional<RowFitter> fitter) {
        RowParser parser = new RowParser(draft);
        Set<String> lenses = new HashSet<>();
        lines.forEach((given, block) -> {
            Cells cells = fitter.map(known -> known.fit(given)).orElse(given);
            Row row = parser.parse(cells, columns, block);
            String lens = columns.text(cells, Role.LENS);
            if (!lens.isEmpty() && lenses.size() < 2) {
                lenses.add(lens);
            }
            String system = systemOf(row, lens, columns.text(cells, Role.KNOT));
            draft.add(new Row(system, row.label(), row.image(), row.redshift(), row.enabled(), block));
        });
        parser.finish();
        fitter.ifPresent(known -> known.finish(draft));
        if (lenses.size() > 1) {
            draft.warn("The table lists several lenses, but one center is found for all its systems; for one lens,"
                    + " exclude the others.");
        }

        Naming.apply(draft);
    }

    /** Each knot of a source is a system of its own. */
    private static String systemOf(Row row, String lens, String knot) {
        if (row.system().isEmpty()) {
            return row.label().isEmpty() ? lens : "";
        }
        return knot.isEmpty() ? row.system() : Labels.tidy(row.system()) + "_" + Labels.tidy(knot);
    }

    private static Catalog finish(RowDraft draft, Columns columns) {
        if (draft.option().height().isPresent() && !columns.isOnSky()) {
            return ScreenTable.finish(draft, false, OptionalInt.empty());
        }
        if (columns.isOnSky()) {
            return Framing.finish(draft, FileUnit.DEGREE);
        }
        List<FileUnit> stated = Stream.of(Role.X, Role.Y)
                .map(columns.units()::get)
                .filter(Objects::nonNull)
                .map(FileUnit::base)
                .distinct()
                .toList();
        if (stated.size() > 1) {
            throw draft.file()
                    .error("x and y are in different units. Convert one, or state the unit as in columns=arcsec.");
        }
        return Framing.finish(draft, stated.isEmpty() ? Framing.guessUnit(draft, Optional.empty()) : stated.get(0));
    }
}

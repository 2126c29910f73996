package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ClusterChoice;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.PaperHabits;
import fiji.plugin.fsq.io.table.RowFitter;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.ScreenTable;
import fiji.plugin.fsq.io.table.TableHeader;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Any table, with its columns named by its header or by the option {@code columns}. */
final class TableReader implements FormatReader {
    @Override
    public Catalog read(CatalogInput input) {
        ColumnOption option = input.option();
        if (!option.fromLeft().isEmpty()) {
            return read(input, Columns.of(option.fromLeft()));
        }
        if (input.header().isPresent()) {
            return read(input, input.header().get());
        }
        BareLayout bare = new BareLayout(input.head(), option);
        String layout = bare.guess()
                .filter(unused -> option.byName().isEmpty() && !MasReader.recognizes(input.head()))
                .orElseThrow(() -> bare.refusal(input.draft().file()));
        input.draft()
                .note("No header names the columns, so they were read as columns=" + layout
                        + (layout.contains("ra") ? ", with decimal RA and Dec in degrees" : "")
                        + "; if that is wrong, give the option columns.");
        return read(input, Columns.of(layout));
    }

    private static Catalog read(CatalogInput input, TableHeader header) {
        CatalogRows draft = input.draft();
        FileHead sample = input.head();
        Columns columns = withOnePairOfPositions(draft, sample, header, header.columns(sample, draft.option()));
        boolean fromImageJ = ScreenTable.recognizes(header) && !columns.isOnSky();
        if (fromImageJ && header.hasName("Label") && !draft.option().byName().containsKey(ColumnRole.ID)) {
            // ImageJ's Label is the picture's title.
            columns = columns.without(ColumnRole.ID);
        }
        header.explain(columns, draft);
        readRows(
                input,
                DataLines.below(draft, header),
                columns,
                Optional.of(new RowFitter(columns, header.separator())));
        if (fromImageJ) {
            return ScreenTable.finish(
                    draft,
                    ScreenTable.countsFromCorner(header, sample, columns),
                    input.picture().stream().mapToInt(PictureFacts::height).findFirst());
        }
        return finish(draft, columns);
    }

    /** For a table without a header, or whose header is overruled. Columns past the listed ones are not used. */
    private static Catalog read(CatalogInput input, Columns columns) {
        CatalogRows draft = input.draft();
        FileHead sample = input.head();
        boolean separated = sample.separator() != Separator.SPACES
                && !(sample.separator() == Separator.TAB && isLinedUpWithTabs(sample, columns));
        Separator separator = separated ? sample.separator() : Separator.SPACES;
        Columns widened = columns.atLeastAsWideAs(sample.width());
        Optional<RowFitter> fitter = Optional.of(new RowFitter(widened, separator))
                .filter(unused -> !separated
                        && !columns.isOnSky()
                        && (columns.has(ColumnRole.SYSTEM) || columns.has(ColumnRole.ID)));
        readRows(input, DataLines.of(draft, sample, separator), columns, fitter);
        return finish(draft, columns);
    }

    private static boolean isLinedUpWithTabs(FileHead sample, Columns columns) {
        return sample.rows().stream()
                        .map(row -> LineCells.of(row.line(), Separator.TAB))
                        .anyMatch(cells -> !Numbers.isCoordinate(columns.text(cells, columns.first())))
                && sample.rows().stream().allMatch(row -> row.size() == sample.width());
    }

    private static Columns withOnePairOfPositions(
            CatalogRows draft, FileHead sample, TableHeader header, Columns columns) {
        if (!columns.isOnSky() || !columns.has(ColumnRole.X) || !columns.has(ColumnRole.Y)) {
            return columns;
        }
        boolean skyIsEmpty = sample.lines().stream()
                .filter(line -> line.number() > header.line().number() && line.hasContent())
                .allMatch(line ->
                        RowParser.isMissing(columns.text(LineCells.of(line, header.separator()), ColumnRole.RA)));
        if (skyIsEmpty
                || draft.option()
                        .unit()
                        .filter(unit -> unit.base() != FileUnit.DEGREE)
                        .isPresent()) {
            return columns.without(ColumnRole.RA, ColumnRole.DEC);
        }
        draft.note("The table has both x, y and RA, Dec; RA and Dec were read (for x and y, use columns=pixel or"
                + " columns=arcsec).");
        return columns;
    }

    private static void readRows(CatalogInput input, DataLines lines, Columns columns, Optional<RowFitter> fitter) {
        CatalogRows draft = input.draft();
        RowParser parser = new RowParser(draft);
        Set<String> lenses = new HashSet<>();
        List<String> clusters = new ArrayList<>();
        PaperHabits habits = new PaperHabits(columns, draft);
        habits.walk(lines, fitter, comment -> false, (cells, block) -> {
            ImageRow row = parser.parse(cells, columns, block);
            String lens = columns.text(cells, ColumnRole.LENS);
            if (!lens.isEmpty() && lenses.size() < 2) {
                lenses.add(lens);
            }
            clusters.add(habits.cluster());
            draft.add(row.inSystem(systemOf(row, lens, columns.text(cells, ColumnRole.KNOT))));
        });
        parser.finish();
        draft.requireRows();
        boolean inDegrees = draft.option().unit().orElse(FileUnit.DEGREE) == FileUnit.DEGREE;
        ClusterChoice.apply(draft, clusters, columns.isOnSky() && inDegrees && lenses.size() < 2, input.cluster());
        if (lenses.size() > 1) {
            draft.warn("The table lists several lenses, but one center is found for all its systems; for one lens,"
                    + " exclude the others.");
        }
        RowNaming.apply(draft);
    }

    /** Each knot of a source is a system of its own. */
    private static String systemOf(ImageRow row, String lens, String knot) {
        if (row.system().isEmpty()) {
            return row.label().isEmpty() ? lens : "";
        }
        return knot.isEmpty() ? row.system() : ImageLabels.tidy(row.system()) + "_" + ImageLabels.tidy(knot);
    }

    private static Catalog finish(CatalogRows draft, Columns columns) {
        if (draft.option().height().isPresent() && !columns.isOnSky()) {
            return ScreenTable.finish(draft, false, OptionalInt.empty());
        }
        if (columns.isOnSky()) {
            if (!columns.units().containsKey(ColumnRole.RA)) {
                FrameResolver.warnOfRadians(draft);
            }
            return FrameResolver.finish(draft, FileUnit.DEGREE);
        }
        List<FileUnit> stated = Stream.of(ColumnRole.X, ColumnRole.Y)
                .map(columns.units()::get)
                .filter(Objects::nonNull)
                .map(FileUnit::base)
                .distinct()
                .toList();
        if (stated.size() > 1) {
            throw draft.file()
                    .error("x and y are in different units. Convert one, or state the unit as in columns=arcsec.");
        }
        return FrameResolver.finish(
                draft, stated.isEmpty() ? FrameResolver.guessUnit(draft, Optional.empty()) : stated.get(0));
    }
}

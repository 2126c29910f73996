package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.TextTable;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The method authors' lists of real clusters: in arcsec, with each quad's rows in arrival order. */
enum QuadList implements FormatReader {
    ARES("x,y,system,image,z"),
    A1689("system,image,x,y,z"),
    RXJ1347("id,x,y,z");

    private static final Pattern DOTTED_ID = Pattern.compile("\\d++\\.\\d{1,2}+");

    private final String names;
    private final transient Columns columns;

    QuadList(String names) {
        this.names = names;
        columns = Columns.of(names);
    }

    @Override
    public boolean fits(CatalogInput input) {
        if (input.table().isNamed()) {
            // A comment that only repeats these columns does not make the file a plain table.
            Columns named = input.likelyColumns();
            return !named.hasAny(ColumnRole.ORDER, ColumnRole.DELAY)
                    && named.units().values().stream().allMatch(unit -> unit == FileUnit.ARCSEC)
                    && columns.place(ColumnRole.X) == named.place(ColumnRole.X)
                    && hasItsRows(input.head());
        }
        if (this == ARES && hasItsRows(input.head()) && A1689.hasItsRows(input.head())) {
            throw input.error("these five columns fit both format=ares (x y source image z) and format=a1689"
                    + " (source image x y z). Say which it is.");
        }
        return hasItsRows(input.head());
    }

    private boolean hasItsRows(FileHead sample) {
        if (sample.width() != width()
                || IntStream.range(0, width()).anyMatch(place -> FrameResolver.hasSkyAt(sample, place))
                || !sample.mostRows(cells -> Numbers.isNumber(columns.text(cells, ColumnRole.Z)))) {
            return false;
        }
        if (this == RXJ1347) {
            return sample.mostRows(cells -> DOTTED_ID
                            .matcher(ImageLabels.tidyLabel(cells.text(0)))
                            .matches())
                    && !ImageLabels.repeat(sample.column(0))
                    && sample.column(0).stream().noneMatch(cell -> Numbers.parse(cell) < 0)
                    && sharesSystems(sample, 0);
        }
        int system = columns.place(ColumnRole.SYSTEM);
        return sample.mostRows(cells -> Numbers.isWhole(cells.text(system)) && isId(cells.text(system + 1)))
                && sharesSystems(sample, system);
    }

    private int width() {
        return columns.roles().size();
    }

    private boolean isId(String cell) {
        return Numbers.isWhole(cell) && Numbers.parse(cell) >= 0
                || this == A1689
                        && DOTTED_ID.matcher(ImageLabels.tidyLabel(cell)).matches();
    }

    private boolean sharesSystems(FileHead sample, int column) {
        List<String> names = sample.column(column);
        return names.size() == 1
                || ImageLabels.repeat(
                        this == RXJ1347
                                ? names.stream()
                                        .map(id -> ImageLabels.tidyLabel(id).split("\\.", -1)[0])
                                        .toList()
                                : names);
    }

    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        input.readImages(TextTable.laidOut(draft, names), cells -> {
            if (cells.size() != width()) {
                throw cells.wrongCount("a list in the format " + Text.key(this) + " has " + width());
            }
        });
        RowNaming.apply(draft);
        takeOrderFromRows(draft);
        return FrameResolver.finish(draft, FrameResolver.guessUnit(draft, Optional.of(FileUnit.ARCSEC)));
    }

    private static void takeOrderFromRows(CatalogRows draft) {
        Collection<List<ImageRow>> systems = draft.bySystem();
        long quads = systems.stream().filter(QuadList::isQuad).count();
        if (systems.stream().allMatch(QuadList::isSortedById)) {
            draft.note(
                    "The rows are sorted by image number, so they give no arrival order (if they do, use order=given).");
            return;
        }
        if (2 * quads < systems.size()) {
            draft.note("Most systems are not quads, so the rows give no arrival order (if they do, use order=given).");
            return;
        }
        ImageRow last = draft.rows().get(draft.rows().size() - 1);
        Map<String, Integer> ranks = new HashMap<>();
        draft.rows().replaceAll(row -> {
            LensedImage ranked = row.image().withOrder(OptionalInt.of(ranks.merge(row.system(), 1, Integer::sum)));
            return row.withImage(ranked);
        });
        draft.note("The order of each system's rows was taken as arrival order (otherwise use order=infer).");
        if (quads == systems.size() - 1 && ranks.get(last.system()) < 4) {
            draft.warn("Only the last system, " + last.system() + ", is not a quad: the file may be truncated.");
        }
    }

    private static boolean isQuad(List<ImageRow> rows) {
        return rows.size() == 4 || rows.size() == 5;
    }

    private static boolean isSortedById(List<ImageRow> rows) {
        return IntStream.range(1, rows.size())
                .noneMatch(i -> Numbers.parse(rows.get(i).image().id())
                        < Numbers.parse(rows.get(i - 1).image().id()));
    }
}

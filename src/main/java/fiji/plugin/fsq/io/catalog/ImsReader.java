package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The method authors' mock clusters: source, number of images, x, y, magnification, source x and y, arrival order. */
final class ImsReader implements FormatReader {
    /** The source's position is the truth that estimators must not see, and is never read. */
    private static final Columns COLUMNS = Columns.of("system,-,x,y,magnification,-,-,order");

    @Override
    public boolean fits(CatalogInput input) {
        FileHead sample = input.head();
        boolean placed = input.columns()
                .map(columns -> List.of(2).equals(columns.places().get(ColumnRole.X)))
                .orElseGet(() -> !FrameResolver.hasSkyAt(sample, 2));
        return placed
                && sample.mostRows(cells -> cells.size() == COLUMNS.width()
                        && Numbers.isWhole(cells.text(0))
                        && Numbers.isWhole(cells.text(1))
                        && Numbers.isWhole(cells.text(7))
                        && Numbers.parse(cells.text(7)) >= 1
                        && Numbers.parse(cells.text(7)) <= Math.max(5, Numbers.parse(cells.text(1))));
    }

    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        RowParser parser = new RowParser(draft);
        Map<String, Integer> declared = new HashMap<>();
        DataLines.of(draft, input.head()).forEach((cells, block) -> {
            if (cells.size() != COLUMNS.width()) {
                throw cells.wrongCount("an .ims file has " + COLUMNS.width());
            }
            double number = Numbers.parse(cells.text(0));
            if (!Numbers.isWhole(number)) {
                throw cells.wrong(cells.text(0), "the source", "a whole number");
            }
            String source = Integer.toString((int) number);
            declared.merge(source, cells.count(cells.text(1), "the number of images"), Math::max);
            draft.add(parser.parse(cells, COLUMNS, block).named(source, ""));
        });
        parser.finish();
        checkCounts(draft, declared);
        return FrameResolver.finish(draft, FileUnit.PIXEL);
    }

    private static void checkCounts(CatalogRows draft, Map<String, Integer> declared) {
        RemarkTally noCentral = new RemarkTally("system");
        RemarkTally incomplete = new RemarkTally("system");
        Set<String> off = new HashSet<>();
        boolean anyWhole = false;
        for (List<ImageRow> rows : draft.bySystem()) {
            String name = rows.get(0).system();
            int count = declared.get(name);
            if (rows.size() > count) {
                throw draft.error(
                        rows.get(count),
                        "system " + name + " has more rows than the " + count + " that its second column states."
                                + " Remove the repeated row, or give each source its own number.");
            }
            if (rows.size() == count) {
                anyWhole = true;
            } else if (count == 5 && rows.size() == 4 && rows.stream().allMatch(ImsReader::isOuter)) {
                noCentral.add(name);
            } else {
                incomplete.add(name);
                off.add(name);
            }
        }
        if (!off.isEmpty()) {
            draft.rows().replaceAll(row -> off.contains(row.system()) ? row.switchedOff() : row);
        }
        incomplete.report(
                draft::warn,
                "Switched off for having fewer rows than the second column states: %s. The file may be truncated.");
        if (anyWhole) {
            noCentral.report(draft::warn, "The fifth image is missing in %s. The file may be truncated.");
        } else {
            noCentral.report(draft::note, "The fifth, central image is not listed in %s.");
        }
    }

    private static boolean isOuter(ImageRow row) {
        return row.image().order().orElse(0) <= 4;
    }
}

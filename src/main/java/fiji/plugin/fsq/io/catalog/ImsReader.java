package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.TextTable;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The method authors' mock clusters: source, number of images, x, y, magnification, source x and y, arrival order. */
final class ImsReader implements FormatReader {
    /** The source's position is the truth that estimators must not see, and is never read. */
    private static final String NAMES = "system,-,x,y,magnification,-,-,order";

    private static final int WIDTH = 8;

    @Override
    public boolean fits(CatalogInput input) {
        FileHead sample = input.head();
        boolean placed = input.table().isNamed()
                ? input.likelyColumns().place(ColumnRole.X) == 2
                : !FrameResolver.hasSkyAt(sample, 2);
        return placed
                && sample.mostRows(cells -> cells.size() == WIDTH
                        && Numbers.isWhole(cells.text(0))
                        && Numbers.isWhole(cells.text(1))
                        && Numbers.isWhole(cells.text(7))
                        && Numbers.parse(cells.text(7)) >= 1
                        && Numbers.parse(cells.text(7)) <= Math.max(5, Numbers.parse(cells.text(1))));
    }

    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        Map<String, Integer> declared = new HashMap<>();
        input.readImages(TextTable.laidOut(draft, NAMES), cells -> {
            if (cells.size() != WIDTH) {
                throw cells.wrongCount("an .ims file has " + WIDTH);
            }
            declared.merge(source(cells), cells.count(cells.text(1), "the number of images"), Math::max);
        });
        draft.rows().replaceAll(row -> row.inSystem(Integer.toString((int) Numbers.parse(row.system()))));
        checkCounts(draft, declared);
        return FrameResolver.finish(draft, FileUnit.PIXEL);
    }

    private static String source(LineCells cells) {
        double number = Numbers.parse(cells.text(0));
        if (!Numbers.isWhole(number)) {
            throw cells.wrong(cells.text(0), "the source", "a whole number");
        }
        return Integer.toString((int) number);
    }

    private static void checkCounts(CatalogRows draft, Map<String, Integer> declared) {
        List<String> noCentral = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();

        boolean anyWhole = false;
        Collection<List<ImageRow>> systems = draft.bySystem();
        draft.rows().clear();
        for (List<ImageRow> rows : systems) {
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
                rows.replaceAll(ImageRow::switchedOff);
            }
            draft.rows().addAll(rows);
        }
        draft.warnOn(
                incomplete,
                "Switched off for having fewer rows than the second column states: %s. The file may be truncated.");
        if (anyWhole) {
            draft.warnOn(noCentral, "The fifth image is missing in %s. The file may be truncated.");
        } else {
            draft.noteOn(noCentral, "The fifth, central image is not listed in %s.");
        }
    }

    private static boolean isOuter(ImageRow row) {
        return row.image().order().orElse(0) <= 4;
    }
}

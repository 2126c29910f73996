package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.Column;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.TextTable;
import fiji.plugin.fsq.io.text.FileHead;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** GRALE's rows {@code x y [z]} in arcsec, with a blank line between systems. */
final class GraleReader implements FormatReader {
    private static final int MOST_IMAGES = 20;

    @Override
    public boolean fits(CatalogInput input) {
        FileHead sample = input.head();
        if (sample.width() > 4 || !sample.mostRows(cells -> cells.size() >= 2 && cells.hasNumbers(cells.size()))) {
            return false;
        }
        Columns columns = input.likelyColumns();
        return !columns.hasAny(ColumnRole.SYSTEM, ColumnRole.LENS, ColumnRole.ID, ColumnRole.IMAGE)
                && (input.table().isNamed() ? columns.unit().isEmpty() : !MasReader.recognizes(sample));
    }

    /** A comment may name the columns, as in "# x y timedelay z". */
    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        boolean named = input.table().isNamed();
        boolean plain = input.head().rows().stream().allMatch(cells -> cells.size() <= 3);
        String names = input.table().columns().stream().map(Column::title).collect(Collectors.joining(","));
        input.readImages(TextTable.laidOut(draft, named ? names : plain ? "x,y,z" : "x,y"), cells -> {});
        RowNaming.byBlocks(draft);
        ExtendedImages.collapse(draft);
        checkBlocks(draft);
        if (!named && !plain) {
            draft.warn("Only the first two columns were read, as x and y; name the others as in columns=x,y,delay,z.");
        }
        FileUnit unit = FrameResolver.guessUnit(draft, Optional.of(FileUnit.ARCSEC));
        if (unit == FileUnit.ARCSEC && draft.option().unit().isEmpty()) {
            draft.note("GRALE's positions were read as arcsec (otherwise use columns=pixel); the file does not say"
                    + " whether +x is east or west.");
        }
        return FrameResolver.finish(draft, unit);
    }

    /** Blank lines are all that tells systems apart, and editors add and drop them. */
    private static void checkBlocks(CatalogRows draft) {
        String wayOut = " Put a blank line between systems, or say what the columns hold, as in columns=x,y,system.";

        boolean anyRedshift =
                draft.rows().stream().anyMatch(row -> row.redshift().isKnown());
        for (List<ImageRow> rows : draft.bySystem()) {
            ImageRow first = rows.get(0);
            if (rows.size() > MOST_IMAGES) {
                throw draft.error(first, rows.size() + " images follow with no blank line between them." + wayOut);
            }
            for (ImageRow row : rows) {
                if (Math.abs(row.redshift().value() - first.redshift().value())
                        > 0.01 * first.redshift().value()) {
                    throw draft.error(row, "the redshift changes within a system." + wayOut);
                }
            }
            if (rows.size() == 1) {
                draft.warnOn(
                        first.line(),
                        "Blank lines separate systems, and leave a single image on %s; remove any stray one.");
            } else if (anyRedshift && !first.redshift().isKnown()) {
                draft.warnOn(
                        first.line(),
                        "A system starts without a redshift on %s; check that the blank line above is meant.");
            }
        }
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.RowNaming;
import java.util.List;

/** DS9 regions as images, with their ids in {@code text}. */
final class Ds9Reader implements FormatReader {
    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return Ds9Table.isDeclaredIn(input.head());
    }

    /** Where no region has a text, tags or colors tell the systems apart. */
    @Override
    public Catalog read(CatalogInput input) {
        CatalogRows draft = input.draft();
        InputTable table = Ds9Table.of(input);
        input.readImages(table, cells -> {});

        List<ImageRow> rows = draft.rows();
        if (rows.stream().anyMatch(row -> !row.label().isEmpty())) {
            rows.stream()
                    .filter(row -> row.label().isEmpty())
                    .forEach(row -> draft.warnOn(row.line(), "Left out because the region has no text={id}: %s."));
            rows.removeIf(row -> row.label().isEmpty());
        } else if (rows.stream().map(ImageRow::system).distinct().count() > 1) {
            rows.replaceAll(row -> row.system().isEmpty() ? row.named("default", "") : row);
            draft.note("No region has a text={id}, so each tag or color was taken as one system.");
        } else {
            rows.replaceAll(row -> row.named("", ""));
        }
        RowNaming.apply(draft);
        return FrameResolver.finish(draft, Ds9Table.unitOf(table));
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.lenstool.LenstoolFrame;
import fiji.plugin.fsq.io.lenstool.LenstoolReader;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;

/** Lenstool's list of images, given without its project. */
final class LenstoolListReader implements FormatReader {
    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return LenstoolFrame.isStatedIn(input.head());
    }

    @Override
    public boolean fits(CatalogInput input) {
        return !input.table().isNamed() && LenstoolReader.fits(input.head()) && !saysOtherwise(input.likelyColumns());
    }

    /** Any table can have eight columns. Its values may show sexagesimal fields, or redshifts in another place. */
    private static boolean saysOtherwise(Columns likely) {
        return likely.place(ColumnRole.DEC) > 2
                || likely.has(ColumnRole.Z)
                        && likely.place(ColumnRole.Z) != LenstoolReader.FULL_WIDTH - 2
                        && likely.get(ColumnRole.Z).filled().distinct().count() > 1;
    }

    @Override
    public Catalog read(CatalogInput input) {
        return new LenstoolReader(input.draft()).readAlone();
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.lenstool.LenstoolFrame;
import fiji.plugin.fsq.io.lenstool.LenstoolReader;

/** Lenstool's list of images, given without its project. */
final class LenstoolListReader implements FormatReader {
    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return LenstoolFrame.isStatedIn(input.head());
    }

    @Override
    public boolean fits(CatalogInput input) {
        return !input.table().isNamed() && LenstoolReader.fits(input.head());
    }

    @Override
    public Catalog read(CatalogInput input) {
        return new LenstoolReader(input.draft(), input.head()).readAlone();
    }
}

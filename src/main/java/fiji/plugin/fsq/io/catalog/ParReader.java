package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.lenstool.LenstoolProject;
import fiji.plugin.fsq.io.lenstool.ParFile;

/** A Lenstool parameter file, which brings the images, the galaxies and the halos of its project. */
final class ParReader implements FormatReader {
    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return ParFile.recognizes(input.head());
    }

    @Override
    public Catalog read(CatalogInput input) {
        return new LenstoolProject(input.draft()).catalog();
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;

/** Knows one format of catalog. To add a format, write one of these and give it a line in {@link CatalogFormat}. */
interface FormatReader {
    /** Whether the file says that it is in this format, which outranks any likeness to another. */
    default boolean isDeclaredBy(CatalogInput input) {
        return false;
    }

    /** Whether the file's rows look like this format's. A header, if there is one, is only a comment. */
    default boolean fits(CatalogInput input) {
        return false;
    }

    Catalog read(CatalogInput input);
}

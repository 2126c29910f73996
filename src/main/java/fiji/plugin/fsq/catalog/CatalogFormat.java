package fiji.plugin.fsq.catalog;

/** The kinds of catalog file; in lower case, the values of the option {@code format}. */
public enum CatalogFormat {
    AUTO,
    FSQ,
    IMS,
    ARES,
    A1689,
    RXJ1347,
    LENSTOOL,
    DS9,
    GLAFIC,
    GRALE,
    TABLE
}

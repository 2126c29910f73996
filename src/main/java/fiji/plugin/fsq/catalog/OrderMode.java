package fiji.plugin.fsq.catalog;

/** Whether arrival order is taken from the catalog or from the images' positions. */
public enum OrderMode {
    /** Stated orders, delays and parities where a system has them; positions where it does not. */
    AUTO,
    /** Stated orders or delays; failing those, the order of the rows. */
    GIVEN,
    /** Positions alone. */
    INFER
}

package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.Text;

/** How large a catalog may be. Whatever stays within these is read in a heap of 256 MB. */
public final class CatalogLimits {
    public static final int FILE_MEGABYTES = 48;
    public static final int FILE_BYTES = FILE_MEGABYTES << 20;
    public static final int LINE_CHARACTERS = 100_000;
    public static final int LIST_ROWS = 100_000;
    public static final int SYSTEMS = 100_000;
    public static final int IMAGES = 400_000;

    /** Summed over the rows. */
    public static final int NAME_CHARACTERS = 10_000_000;

    public static final int MASS_MAP_NODES = 4_000_000;

    /** Far beyond any image or field, and small enough that its powers stay finite. */
    public static final double COORDINATE = 1e12;

    private CatalogLimits() {}

    public static String exceeded(int limit, String things) {
        return Text.format("there are more than %,d %s, which is the limit.", limit, things);
    }
}

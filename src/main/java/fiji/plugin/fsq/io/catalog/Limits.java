package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;

/** How large a catalog may be. Whatever stays within these is read in a heap of 256 MB. */
final class Limits {
    static final int FILE_MEGABYTES = 48;
    static final int FILE_BYTES = FILE_MEGABYTES << 20;
    static final int LINE_CHARACTERS = 100_000;
    static final int SYSTEMS = 100_000;
    static final int IMAGES = 400_000;

    /** Summed over the rows. */
    static final int NAME_CHARACTERS = 10_000_000;

    static final int MASS_MAP_NODES = 4_000_000;

    /** Far beyond any image or field, and small enough that its powers stay finite. */
    static final double COORDINATE = 1e12;

    private Limits() {}

    static String exceeded(int limit, String things) {
        return Text.format("there are more than %,d %s, which is the limit.", limit, things);
    }
}

package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;

/** How large a catalog or a list may be. Whatever stays within these is read in a heap of 256 MB. */
public enum CatalogLimit {
    LINE(100_000, "characters on this line", "Put each row on a line."),
    IMAGES(400_000, "images", "Split the catalog."),
    SYSTEMS(100_000, "systems", "Split the catalog."),
    IMAGES_OF_SYSTEM(1000, "images in this system", "Correct the number."),
    ALL_NAMES(10_000_000, "characters in names and ids", "Shorten them."),
    UNPACKED_TABLE(FileBytes.MOST_BYTES, "characters in this table", "Split the catalog."),
    LIST_ROWS(100_000, "rows in this list", "Keep those near the images."),
    TARGET_ID(100, "characters in this id", "Shorten it."),
    LOOSE_LABELS(2000, "labels apart from their regions", "Put them in text={...}."),
    MAP_NODES(4_000_000, "nodes", "Use a coarser grid."),
    PROJECT_MEGABYTES(FileBytes.MOST_BYTES >> 20, "MB in this project", "Cut it down."),
    POTENTIALS(10_000, "potentials or fitted redshifts", "Remove some."),
    LARGE_HALOS(1000, "large halos", "Keep those near the images."),
    POTFILES(20, "potfiles", "Join them."),
    BLOCK_LINES(10_000, "lines in this block", "Shorten it."),
    ENTRY_WORDS(50, "words in this line", "Shorten it."),
    POTENTIAL_NAME(40, "characters in this name", "Shorten it.");

    private final int most;
    private final String things;
    private final String wayOut;

    CatalogLimit(int most, String things, String wayOut) {
        this.most = most;
        this.things = things;
        this.wayOut = wayOut;
    }

    public int most() {
        return most;
    }

    public void check(long count, TextLine line) {
        check(count, line.source(), line.number());
    }

    /** Line 0 stands for the whole file. */
    public void check(long count, String source, int line) {
        if (count > most) {
            throw FsqException.at(
                    source,
                    line,
                    Text.format("there are more than %,d %s, which is the limit. %s", most, things, wayOut));
        }
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ImageRow;
import java.util.ArrayList;
import java.util.List;

/** GRALE can outline each image by points: then one blank line parts images, and two part sources. */
final class ExtendedImages {
    /** Of the spread of its source's images. The images of a source lie all around the cluster; an outline does not. */
    private static final double COMPACT = 0.25;

    private static final int MOST_IMAGES = 7;

    private ExtendedImages() {}

    /** Each block of rows is a system so far. If the blocks are outlines, each becomes an image at its mean. */
    static void collapse(CatalogRows draft) {
        List<List<List<ImageRow>>> sources = new ArrayList<>();
        int block = Integer.MIN_VALUE;
        for (List<ImageRow> rows : draft.bySystem()) {
            if (rows.get(0).block() != block + 1) {
                sources.add(new ArrayList<>());
            }
            sources.get(sources.size() - 1).add(rows);
            block = rows.get(0).block();
        }
        long outlined = sources.stream().filter(ExtendedImages::isOutlined).count();
        if (2 * outlined <= sources.size()
                || sources.size() == 1 && sources.get(0).size() > MOST_IMAGES) {
            return;
        }
        draft.rows().clear();
        for (int source = 0; source < sources.size(); source++) {
            for (List<ImageRow> outline : sources.get(source)) {
                draft.add(outline.get(0)
                        .movedTo(ImageRow.spreadOf(outline).mean())
                        .named(Integer.toString(source + 1), ""));
            }
        }
        String reading =
                "Each block of points was read as the outline of one image, and its mean as that image's position";
        if (sources.size() > 1) {
            draft.note(reading + "; two blank lines separate systems.");
        } else {
            draft.warn(reading + ", all of one system. If each block is a system, give the images ids.");
        }
    }

    private static boolean isOutlined(List<List<ImageRow>> blocks) {
        double whole = ImageRow.spreadOf(blocks.stream().flatMap(List::stream).toList())
                .rms();
        return blocks.stream().anyMatch(rows -> rows.size() > 1)
                && blocks.stream().allMatch(rows -> ImageRow.spreadOf(rows).rms() < COMPACT * whole);
    }
}

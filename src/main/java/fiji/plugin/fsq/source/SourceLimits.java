package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * What a user says of a source's extent, in place of what the picture shows.
 *
 * @param selection the pixels of the picture that are to be explained; it counts only if it holds one of the images
 * @param width of the source's grid, in the catalog's units
 */
public record SourceLimits(Optional<List<Point>> selection, Optional<Double> width) {
    public static final SourceLimits NONE = new SourceLimits(Optional.empty(), Optional.empty());

    /** In a selection, and in the mask of one image. */
    public static final int MOST_PIXELS = 250_000;

    /** @throws FsqException if the selection is too large */
    public SourceLimits {
        if (selection.filter(pixels -> pixels.size() > MOST_PIXELS).isPresent()) {
            throw tooLarge();
        }
    }

    static FsqException tooLarge() {
        return new FsqException(Text.format(
                "A source is reconstructed from at most %,d pixels near its images. Select less of the picture, or open it binned.",
                MOST_PIXELS));
    }
}

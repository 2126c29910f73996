package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/**
 * The images of one source, in arrival order.
 *
 * @param resolved false where the source lies on a caustic to within rounding, so that images may be missing
 */
public record SourceImages(Point source, List<PointImage> images, boolean resolved) {
    public SourceImages {
        images = List.copyOf(images);
    }

    int count(ImageType type) {
        return (int) images.stream().filter(image -> image.type() == type).count();
    }

    /** Whether it is resolved and minima + maxima − saddles = 1, as behind any lens without a singularity. */
    public boolean isComplete() {
        return resolved && images.size() - 2 * count(ImageType.SADDLE) == 1;
    }
}

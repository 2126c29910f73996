package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import java.util.List;

/**
 * A source and its images, free of noise and in arrival order.
 *
 * @param seen those of the images that an observer finds
 */
public record MockSource(Point source, double redshift, List<PointImage> images, List<PointImage> seen) {
    public MockSource {
        images = List.copyOf(images);
        seen = List.copyOf(seen);
    }

    /** Without the central images. */
    public List<Point> outerPositions() {
        return images.stream()
                .filter(image -> image.type() != ImageType.MAXIMUM)
                .map(PointImage::position)
                .toList();
    }
}

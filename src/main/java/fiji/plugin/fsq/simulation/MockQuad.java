package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.PointImage;
import java.util.List;

/**
 * A source with five images, free of noise and in arrival order: two minima, two saddles and a central maximum.
 */
public record MockQuad(Point source, double redshift, List<PointImage> images) {
    public MockQuad {
        images = List.copyOf(images);
    }

    /** Without the central image. */
    public List<Point> outerPositions() {
        return images.stream().limit(4).map(PointImage::position).toList();
    }
}

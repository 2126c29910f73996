package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An image that the model makes of a system's source.
 *
 * @param at68 where it should lie 68% of the time
 * @param delayDays after the system's first image
 * @param listed the place in the system, from 0, of the image that it matches
 */
public record PredictedImage(PointImage image, Ellipse at68, OptionalDouble delayDays, OptionalInt listed) {
    /** Fainter images are hardly ever seen, least of all against a galaxy's core. */
    private static final double LEAST_SEEN = 0.3;

    private static final double LEAST_SEEN_IN_A_CORE = 2;

    public Point position() {
        return image.position();
    }

    public boolean isWorthASearch() {
        return listed.isEmpty()
                && Math.abs(image.magnification())
                        >= (image.type() == ImageType.MAXIMUM ? LEAST_SEEN_IN_A_CORE : LEAST_SEEN);
    }
}

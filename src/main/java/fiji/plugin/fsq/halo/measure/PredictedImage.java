package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An image that the best lens makes of a system's source, and what the drawn lenses make of it.
 *
 * @param probability the share of the drawn lenses that make it too; 1 if it is listed
 * @param delay in days, after the system's first image
 * @param delayStep in days, after the image before it
 * @param delayAfterListed in days, after the first image that the system lists
 * @param listed the place in the system, from 0, of the image that it matches
 */
public record PredictedImage(
        PointImage image,
        ErrorEllipses ellipses,
        double probability,
        Magnification magnification,
        Optional<Interval> delay,
        Optional<Interval> delayStep,
        Optional<Interval> delayAfterListed,
        OptionalInt listed) {
    /** Fainter images are hardly ever seen, least of all against a galaxy's core. */
    private static final double LEAST_SEEN = 0.3;

    private static final double LEAST_SEEN_IN_A_CORE = 2;

    public Point position() {
        return image.position();
    }

    public Ellipse at68() {
        return ellipses.at68();
    }

    public boolean isWorthASearch() {
        return listed.isEmpty() && isVisible(image.type(), magnification.size().value());
    }

    static boolean isVisible(ImageType type, double magnification) {
        return Math.abs(magnification) >= (type == ImageType.MAXIMUM ? LEAST_SEEN_IN_A_CORE : LEAST_SEEN);
    }
}

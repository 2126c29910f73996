package fiji.plugin.fsq.catalog;

import java.util.OptionalDouble;

/**
 * The errors that are stated for one image, each as one σ.
 *
 * @param positionArcsec along each axis
 * @param delayDays with it, the image's delay is a measurement in days
 */
public record ImageErrors(OptionalDouble positionArcsec, OptionalDouble delayDays) {
    public static final ImageErrors NONE = new ImageErrors(OptionalDouble.empty(), OptionalDouble.empty());

    public ImageErrors withPositionArcsec(OptionalDouble arcsec) {
        return new ImageErrors(arcsec, delayDays);
    }

    public ImageErrors withDelayDays(OptionalDouble days) {
        return new ImageErrors(positionArcsec, days);
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;

/**
 * A galaxy or a star, measured as a whole. Positions, lengths and angles are those of the picture's pixels.
 *
 * @param magnitude from an arbitrary zero, which all sources of a picture share
 * @param color see {@link BinnedLight#colorOf}
 * @param radiusPx the root-mean-square distance of its light from its center
 */
record MeasuredSource(EllipticalShape shape, double magnitude, Point color, double radiusPx, Spikes spikes) {
    /** In radii of a star: its glare, the part of its spikes that outshines everything, and their whole length. */
    private static final double GLARE = 1.5;

    private static final double BRIGHT_SPIKES = 3;
    private static final double LONGEST_SPIKES = 40;
    private static final double LONG_AXIS_RATIO = 0.65;
    private static final double ALONG_RAD = Math.toRadians(15);

    Point pixel() {
        return shape.center();
    }

    /** Of a star: whether a source of this shape is its own light. Far out on a spike, that takes a long one that points to it. */
    boolean casts(EllipticalShape other, double spikeWidthPx) {
        Point offset = other.center().minus(pixel());
        double radii = offset.length() / radiusPx;
        boolean radial = other.axisRatio() < LONG_AXIS_RATIO
                && Math.abs(other.majorAxis().cross(offset)) < Math.sin(ALONG_RAD) * offset.length();
        return radii < GLARE || radii < (radial ? LONGEST_SPIKES : BRIGHT_SPIKES) && spikes.cross(offset, spikeWidthPx);
    }
}

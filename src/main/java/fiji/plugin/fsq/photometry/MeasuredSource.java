package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;

/**
 * A galaxy or a star, measured as a whole.
 *
 * @param magnitude from an arbitrary zero, which all sources of a picture share
 * @param color see {@link BinnedLight#colorOf}
 * @param radiusPx the root-mean-square distance of its light from its center
 * @param spikes see {@link Spikes#contrast}
 */
record MeasuredSource(Point pixel, double magnitude, Point color, double axisRatio, double radiusPx, double spikes) {
    boolean spiked() {
        return spikes > Spikes.STAR_CONTRAST;
    }
}

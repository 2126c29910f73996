package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Covariance;
import java.util.List;

/**
 * Mass that no component describes, as a Gaussian process in the lens's potential. Its deflections are noise that
 * nearby images share, so knots of one source need no special care. Variances are in units of the fit's own.
 */
final class Substructure {
    private static final double UNIT_SCALE = 0.25;
    /** Of the Gaussians, in the fit's unit. */
    static final List<Double> SCALES = List.of(0.1, 0.25, 0.5);
    /** Of each image's own noise, which it shares with no other. */
    static final double OWN_VARIANCE = 0.09;
    /** How far a member of the reference luminosity strays from the scaling relation. */
    static final double MEMBER_SCATTER = 1.5;

    private static final double NEGLIGIBLE_EXPONENT = 25;

    private Substructure() {}

    /** Of the deflection along any one axis, by the Gaussians of this scale. */
    static double variance(double scale) {
        return scale / UNIT_SCALE;
    }

    /** Between the deflections at two points this far apart. */
    static Covariance between(double dx, double dy) {
        double squared = dx * dx + dy * dy;
        double round = 0;
        double along = 0;
        for (double scale : SCALES) {
            double exponent = squared / (2 * scale * scale);
            if (exponent < NEGLIGIBLE_EXPONENT) {
                double shared = variance(scale) * Math.exp(-exponent);
                round += shared;
                along += shared / (scale * scale);
            }
        }
        return new Covariance(round - along * dx * dx, -along * dx * dy, round - along * dy * dy);
    }
}

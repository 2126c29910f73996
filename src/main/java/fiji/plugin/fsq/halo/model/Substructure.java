package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Covariance;

/**
 * Mass that no component describes, as a Gaussian process in the lens's potential. Its deflections are noise that
 * nearby images share, so knots of one source need no special care. Variances are in units of the fit's own.
 */
public final class Substructure {
    private static final double NEGLIGIBLE_EXPONENT = 25;

    private Substructure() {}

    /** Of the deflection along any one axis, by the Gaussians of this scale. */
    public static double variance(double scale) {
        return scale / Priors.SUBSTRUCTURE_UNIT_SCALE;
    }

    /** Between the deflections at two points this far apart. */
    public static Covariance between(double dx, double dy) {
        double squared = dx * dx + dy * dy;
        double round = 0;
        double along = 0;
        for (double scale : Priors.SUBSTRUCTURE_SCALES) {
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

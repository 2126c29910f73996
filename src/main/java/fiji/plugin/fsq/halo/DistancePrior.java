package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.OptionalDouble;

/**
 * What a system's redshift says of t: how many times more weakly the lens acts on it than on a source at the reference
 * redshift. The lens equation is linear in t, so the fit can integrate it out.
 *
 * @param perLensRedshift how t changes with the cluster's redshift; 0 if that is known
 * @param stated whether it rests on a redshift of the system's own
 */
record DistancePrior(double mean, double spread, double perLensRedshift, boolean stated) {
    static final double REFERENCE_REDSHIFT = 2.5;
    static final double TYPICAL_LENS_REDSHIFT = 0.4;

    private static final DistancePrior UNKNOWN = new DistancePrior(1, 0.15, 0, false);
    /** Mass along the line of sight leaves this much, even with an exact redshift. */
    private static final double LEAST_SPREAD = 0.01;
    /** Of 1 + z. */
    private static final double PHOTOMETRIC_ERROR = 0.1;
    /** A source that is lensed less than this makes no multiple images, so its redshift is wrong. */
    private static final double LEAST_STRENGTH = 0.15;

    private static final double LENS_REDSHIFT_STEP = 0.05;

    static LensPlane plane(double lensRedshift, double arcsecPerUnit) {
        return new LensPlane(
                Cosmology.STANDARD, lensRedshift, Math.max(REFERENCE_REDSHIFT, 2 * lensRedshift), arcsecPerUnit);
    }

    static DistancePrior of(ImageSystem system, OptionalDouble lensRedshift) {
        LensPlane plane = plane(lensRedshift.orElse(TYPICAL_LENS_REDSHIFT), 1);
        double redshift = system.redshift().orElse(0);
        if (!(plane.strength(redshift) >= LEAST_STRENGTH)) {
            return UNKNOWN;
        }
        double mean = 1 / plane.strength(redshift);
        double spread = LEAST_SPREAD * mean * mean;
        if (system.photometric()) {
            double farther = 1 / plane.strength(redshift + PHOTOMETRIC_ERROR * (1 + redshift));
            spread = Math.hypot(spread, 1.5 * (mean - farther));
        }
        double perLensRedshift = lensRedshift.isPresent()
                ? 0
                : (mean - 1 / plane(plane.redshift() - LENS_REDSHIFT_STEP, 1).strength(redshift)) / LENS_REDSHIFT_STEP;
        if (lensRedshift.isEmpty()) {
            // Near the lens, t is far from linear in the lens's redshift.
            spread = Math.hypot(spread, 0.15 * (mean - 1) * (mean - 1));
        }
        return new DistancePrior(mean, spread, perLensRedshift, true);
    }

    double meanIn(MassModel model) {
        return mean + perLensRedshift * model.lensRedshiftShift();
    }
}

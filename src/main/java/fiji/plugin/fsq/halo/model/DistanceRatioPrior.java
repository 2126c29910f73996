package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.OptionalDouble;

/**
 * What a system's redshift says of its distance ratio t: D_ls/D_s at the reference redshift over its own. The lens
 * equation is linear in t, so the fit can integrate it out.
 *
 * @param perLensRedshift how t changes with the cluster's redshift; 0 if that is known
 * @param stated whether it rests on a redshift of the system's own
 */
public record DistanceRatioPrior(double mean, double sigma, double perLensRedshift, boolean stated) {

    private static final double LENS_REDSHIFT_STEP = 0.05;

    public static LensPlane plane(double lensRedshift, double arcsecPerUnit) {
        return new LensPlane(
                Cosmology.STANDARD, lensRedshift, Math.max(Priors.REFERENCE_REDSHIFT, 2 * lensRedshift), arcsecPerUnit);
    }

    public static DistanceRatioPrior of(ImageSystem system, OptionalDouble lensRedshift) {
        LensPlane plane = plane(lensRedshift.orElse(Priors.TYPICAL_LENS_REDSHIFT), 1);
        double redshift = system.redshift().orElse(0);
        if (!(plane.efficiency(redshift) >= Priors.LEAST_EFFICIENCY)) {
            double near = plane.redshift() + Priors.NEAR_SOURCE_SHARE * (plane.sourceRedshift() - plane.redshift());
            return new DistanceRatioPrior(
                    1, Math.hypot(Priors.EXACT_RATIO_SIGMA, 1 / plane.efficiency(near) - 1), 0, false);
        }
        double mean = 1 / plane.efficiency(redshift);
        double sigma = Priors.EXACT_RATIO_SIGMA * mean * mean;
        if (system.photometric()) {
            double farther = 1 / plane.efficiency(redshift + Priors.PHOTOMETRIC_SIGMA * (1 + redshift));
            sigma = Math.hypot(sigma, 1.5 * (mean - farther));
        }
        double perLensRedshift = lensRedshift.isPresent()
                ? 0
                : (mean - 1 / plane(plane.redshift() - LENS_REDSHIFT_STEP, 1).efficiency(redshift))
                        / LENS_REDSHIFT_STEP;
        if (lensRedshift.isEmpty()) {
            // Near the lens, t is far from linear in the lens's redshift.
            sigma = Math.hypot(sigma, Priors.LENS_REDSHIFT_SIGMA * (mean - 1) * (mean - 1));
        }
        return new DistanceRatioPrior(mean, sigma, perLensRedshift, true);
    }

    public double meanIn(Parameters parameters) {
        return mean + perLensRedshift * parameters.lensRedshiftShift();
    }
}

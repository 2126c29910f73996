package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What turns redshifts into distances. The cluster's redshift is fitted where it is not known.
 *
 * @param plane with the reference redshift for its source, and the catalog's unit, or 1″ if that is unknown
 */
public record Distances(LensPlane plane, boolean fitsRedshift) {
    private static final Prior LENS_REDSHIFT = Prior.Bounded.about(
            Priors.NEAREST_LENS, Priors.TYPICAL_LENS_REDSHIFT, Priors.FARTHEST_LENS, Priors.LOG_LENS_REDSHIFT_SIGMA);

    public static Distances of(FittedImages images) {
        OptionalDouble known = images.catalog().cluster().redshift();
        return new Distances(
                planeAt(
                        Cosmology.of(images.catalog().cluster().cosmology()),
                        known.orElse(Priors.TYPICAL_LENS_REDSHIFT),
                        images.arcsecPerUnit().orElse(1)),
                known.isEmpty());
    }

    public static LensPlane planeAt(Cosmology cosmology, double lensRedshift, double arcsecPerUnit) {
        return new LensPlane(
                cosmology, lensRedshift, Math.max(Priors.REFERENCE_REDSHIFT, 2 * lensRedshift), arcsecPerUnit);
    }

    public List<Parameter> parameters() {
        return fitsRedshift ? List.of(new Parameter(plane.redshift(), LENS_REDSHIFT)) : List.of();
    }

    /** With other values, in the order of {@link #parameters}. */
    public Distances withValues(double... values) {
        return fitsRedshift ? new Distances(planeAt(plane.cosmology(), values[0], plane.arcsecPerUnit()), true) : this;
    }

    /** With what is fitted taken from an earlier fit's. */
    public Distances near(Distances earlier) {
        return earlier.fitsRedshift ? withValues(earlier.plane.redshift()) : this;
    }

    public Distances nudged(int parameter) {
        double[] values = parameters().stream().mapToDouble(Parameter::value).toArray();
        values[parameter] += Part.STEP;
        return withValues(values);
    }

    /** A source's t: D_ls/D_s at the reference redshift over its own. It stops growing where no multiple images could form. */
    public double ratioOf(double sourceRedshift) {
        return 1 / Math.max(Priors.LEAST_EFFICIENCY, plane.efficiency(sourceRedshift));
    }

    /** Whether a source at this redshift could have multiple images. */
    public boolean isWellBehind(double sourceRedshift) {
        return plane.efficiency(sourceRedshift) >= Priors.LEAST_EFFICIENCY;
    }
}

package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What turns redshifts into distances. The cluster's redshift is fitted where it is not known, and H0 where delays are measured.
 *
 * @param plane with the reference redshift for its source, and the catalog's unit, or 1″ if that is unknown
 * @param hubble the fitted H0, which holds for delays alone: kpc and masses keep that of the plane
 */
public record Distances(LensPlane plane, boolean fitsRedshift, OptionalDouble hubble) {
    /** With this σ of the odds' logarithm, it is about flat in ln H0. */
    private static final Prior HUBBLE =
            new Prior.Bounded(Priors.LEAST_HUBBLE, Priors.MOST_HUBBLE, new Prior.Gaussian(0, 1.6));

    private static final Prior LENS_REDSHIFT = Prior.Bounded.about(
            Priors.NEAREST_LENS, Priors.TYPICAL_LENS_REDSHIFT, Priors.FARTHEST_LENS, Priors.LOG_LENS_REDSHIFT_SIGMA);

    public static Distances of(FittedImages images) {
        OptionalDouble known = images.catalog().cluster().redshift();
        StatedCosmology stated = images.catalog().cluster().cosmology();
        boolean fitsHubble = images.timedImages().length > 0 && !stated.holdsHubble();
        return new Distances(
                planeAt(
                        cosmologyOf(stated),
                        known.orElse(Priors.TYPICAL_LENS_REDSHIFT),
                        images.arcsecPerUnit().orElse(1)),
                known.isEmpty(),
                fitsHubble ? OptionalDouble.of(HUBBLE.valueAt(0)) : OptionalDouble.empty());
    }

    public static Cosmology cosmologyOf(StatedCosmology stated) {
        return new Cosmology(stated.hubble(), stated.omegaMatter());
    }

    /** With nothing to fit. */
    public static Distances held(LensPlane plane) {
        return new Distances(plane, false, OptionalDouble.empty());
    }

    public static LensPlane planeAt(Cosmology cosmology, double lensRedshift, double arcsecPerUnit) {
        return new LensPlane(
                cosmology, lensRedshift, Math.max(Priors.REFERENCE_REDSHIFT, 2 * lensRedshift), arcsecPerUnit);
    }

    /** At most one, since delays are used only where the cluster's redshift is known. */
    public List<Parameter> parameters() {
        return fitsRedshift
                ? List.of(new Parameter(plane.redshift(), LENS_REDSHIFT))
                : hubble.stream()
                        .mapToObj(value -> new Parameter(value, HUBBLE))
                        .toList();
    }

    /** With other values, in the order of {@link #parameters}. */
    public Distances withValues(double... values) {
        if (fitsRedshift) {
            return new Distances(planeAt(plane.cosmology(), values[0], plane.arcsecPerUnit()), true, hubble);
        }
        return hubble.isPresent() ? new Distances(plane, false, OptionalDouble.of(values[0])) : this;
    }

    /** With what is fitted taken from an earlier fit's. */
    public Distances near(Distances earlier) {
        if (fitsRedshift && earlier.fitsRedshift) {
            return withValues(earlier.plane.redshift());
        }
        return hubble.isPresent() && earlier.hubble.isPresent() ? withValues(earlier.hubble.getAsDouble()) : this;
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

    /** The days of delay for one square of the catalog's unit in t times the arrival time, which is the same for every source. */
    public double daysPerSquareUnit() {
        double stated = plane.cosmology().hubble();
        return plane.daysPerSquareUnit(plane.sourceRedshift()) * stated / hubble.orElse(stated);
    }

    /** Whether a source at this redshift could have multiple images. */
    public boolean isWellBehind(double sourceRedshift) {
        return plane.efficiency(sourceRedshift) >= Priors.LEAST_EFFICIENCY;
    }
}

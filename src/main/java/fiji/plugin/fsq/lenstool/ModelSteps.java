package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.apache.commons.math3.util.FastMath;

/**
 * The free parameters of the refit, as steps from its start in widths of their priors. The priors are wide: they only
 * keep what the images leave open where the halo fit put it.
 *
 * @param unit about the Einstein radius, in arcsec
 */
record ModelSteps(
        ParametricModel start,
        List<ExportedSystem> systems,
        double unit,
        List<Optional<GivenPlace>> haloPlaces,
        List<Optional<GivenPlace>> galaxyPlaces) {
    private static final double CENTER_SIGMA = 0.25;

    /** Of each part of a vector whose length is −ln(axis ratio). */
    private static final double FLATTENING_SIGMA = 0.3;

    private static final double MOST_FLATTENING = 2;
    private static final double LOG_DISPERSION_SIGMA = 0.25;
    private static final double LOG_RADIUS_SIGMA = 0.6;
    private static final double SHEAR_SIGMA = 0.06;

    /** Of ln(z − z_lens), for a source without a redshift. */
    private static final double LOG_DEPTH_SIGMA = 0.7;

    /** No step is longer, so that no trial can overflow. */
    private static final double LONGEST = 6;

    static ModelSteps of(Translation translation) {
        return new ModelSteps(
                translation.start(),
                translation.systems(),
                translation.unit(),
                translation.haloPlaces(),
                translation.galaxyPlaces());
    }

    int count() {
        int redshifts = (int) systems.stream().filter(system -> !system.sure()).count();
        int ofFreed = galaxyPlaces.stream()
                .mapToInt(place -> place.isPresent() ? 6 : 4)
                .sum();
        return 6 * start.halos().size() + 4 + 2 * start.singles().size() + ofFreed + redshifts;
    }

    ParametricModel at(double[] steps) {
        PrimitiveIterator.OfDouble next = Arrays.stream(steps)
                .map(step -> Math.max(-LONGEST, Math.min(LONGEST, step)))
                .iterator();
        List<Piemd> halos = new ArrayList<>();
        for (Piemd halo : start.halos()) {
            double sigma =
                    haloPlaces.get(halos.size()).map(GivenPlace::errorArcsec).orElse(CENTER_SIGMA * unit);
            Piemd moved = reshaped(halo, offset(next, sigma), next);
            double core = Math.min(halo.cut() / 2, halo.core() * factor(next, LOG_RADIUS_SIGMA));
            halos.add(moved.sized(core, halo.cut(), halo.dispersion() * factor(next, LOG_DISPERSION_SIGMA)));
        }
        Point shear = start.shear().plus(offset(next, SHEAR_SIGMA));
        List<ParametricModel.Single> singles = new ArrayList<>();
        for (ParametricModel.Single single : start.singles()) {
            singles.add(new ParametricModel.Single(single.member(), resized(single.mass(), next), single.magnitude()));
        }
        List<ParametricModel.Freed> freed = new ArrayList<>();
        for (ParametricModel.Freed galaxy : start.freed()) {
            Point shift = galaxyPlaces
                    .get(freed.size())
                    .map(place -> offset(next, place.errorArcsec()))
                    .orElse(Point.ORIGIN);
            freed.add(
                    new ParametricModel.Freed(resized(reshaped(galaxy.mass(), shift, next), next), galaxy.redshift()));
        }
        GalaxyScaling rule = start.scaling();
        double dispersion = rule.dispersion() * factor(next, LOG_DISPERSION_SIGMA);
        GalaxyScaling scaling = new GalaxyScaling(
                rule.magnitude(), dispersion, rule.core(), rule.cut() * factor(next, LOG_RADIUS_SIGMA));
        List<Double> redshifts = new ArrayList<>();
        for (int s = 0; s < systems.size(); s++) {
            redshifts.add(systems.get(s).sure() ? start.redshifts().get(s) : redshift(s, next));
        }
        return new ParametricModel(
                start.cosmology(),
                start.lensRedshift(),
                halos,
                shear,
                singles,
                freed,
                scaling,
                start.listed(),
                redshifts);
    }

    private static Piemd reshaped(Piemd mass, Point shift, PrimitiveIterator.OfDouble next) {
        Point flattening = Point.polar(FastMath.atanh(mass.ellipticity()), Math.toRadians(2 * mass.angleDeg()))
                .plus(offset(next, FLATTENING_SIGMA));
        return new Piemd(
                mass.center().plus(shift),
                Math.tanh(Math.min(MOST_FLATTENING, flattening.length())),
                Math.toDegrees(flattening.angleRad() / 2),
                mass.core(),
                mass.cut(),
                mass.dispersion());
    }

    private static Piemd resized(Piemd galaxy, PrimitiveIterator.OfDouble next) {
        double cut = galaxy.cut() * factor(next, LOG_RADIUS_SIGMA);
        return galaxy.sized(galaxy.core(), cut, galaxy.dispersion() * factor(next, LOG_DISPERSION_SIGMA));
    }

    private double redshift(int system, PrimitiveIterator.OfDouble next) {
        double depth = start.redshifts().get(system) - start.lensRedshift();
        double sigma = systems.get(system).isPhotometric()
                ? Math.min(1, systems.get(system).photometricSigma() / depth)
                : LOG_DEPTH_SIGMA;
        return Math.min(
                LensPlane.FARTHEST,
                start.lensRedshift() + Math.max(ParametricModel.LEAST_DEPTH, depth * factor(next, sigma)));
    }

    private static Point offset(PrimitiveIterator.OfDouble next, double sigma) {
        return new Point(next.nextDouble(), next.nextDouble()).times(sigma);
    }

    private static double factor(PrimitiveIterator.OfDouble next, double logSigma) {
        return Math.exp(logSigma * next.nextDouble());
    }
}

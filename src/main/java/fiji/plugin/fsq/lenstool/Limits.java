package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.Limit;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.io.lenstool.ProjectText;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The limits of input.par. Each spans the refitted value and the median of the halo fit's draws, which differ since
 * only the draws have the Gaussian process, and reaches further by some of the draws' σ.
 */
record Limits(Translation translation, List<SmoothParts> draws, ParametricModel best) {
    private static final double SIGMAS = 3;
    private static final double MOST_ELLIPTICITY = 0.97;

    private record Range(double low, double high) {
        static Range of(double refitted, Interval drawn) {
            double margin = SIGMAS * drawn.error();
            return new Range(Math.min(refitted, drawn.value()) - margin, Math.max(refitted, drawn.value()) + margin);
        }

        static <T> Range of(T refitted, List<T> draws, ToDoubleFunction<T> measure) {
            return of(
                    measure.applyAsDouble(refitted),
                    Interval.of(draws.stream().mapToDouble(measure).toArray()));
        }

        static <T> Range ofAxis(T refitted, List<T> draws, ToDoubleFunction<T> angleDeg) {
            double own = angleDeg.applyAsDouble(refitted);
            return of(refitted, draws, each -> own + Math.IEEEremainder(angleDeg.applyAsDouble(each) - own, 180))
                    .within(own - 90, own + 90);
        }

        Range map(DoubleUnaryOperator rising) {
            return new Range(rising.applyAsDouble(low), rising.applyAsDouble(high));
        }

        Range within(double least, double most) {
            return map(end -> Math.max(least, Math.min(most, end)));
        }

        Limit limit() {
            return Limit.between(low, high);
        }
    }

    ProjectText.Freedom withPositionsGoodTo(double arcsec) {
        return new ProjectText.Freedom(ofPotentials(), ofPotfile(), this::ofRedshift, arcsec);
    }

    /** Of the halos, the shear, the single galaxies and the freed ones. */
    private List<Map<String, Limit>> ofPotentials() {
        List<Map<String, Limit>> limits = new ArrayList<>(
                IntStream.range(0, best.halos().size()).mapToObj(this::ofHalo).toList());
        List<Point> shears =
                draws.stream().map(draw -> translation.shear(draw.shear())).toList();
        limits.add(Map.of(
                "gamma",
                Range.of(best.shear(), shears, Point::length).within(0, 1).limit(),
                "angle_pos",
                Range.ofAxis(best.shear(), shears, shear -> Math.toDegrees(shear.angleRad() / 2))
                        .limit()));
        for (ParametricModel.Single single : best.singles()) {
            List<Piemd> drawn = translation.drawsOf(single.member());
            limits.add(Map.of(
                    "cut_radius_kpc",
                    cutKpc(single.mass(), drawn).limit(),
                    "v_disp",
                    dispersion(single.mass(), drawn).limit()));
        }
        IntStream.range(0, best.freed().size()).mapToObj(this::ofFreed).forEach(limits::add);
        return limits;
    }

    private Map<String, Limit> ofHalo(int index) {
        Piemd halo = best.halos().get(index);
        List<Piemd> drawn = draws.stream()
                .map(draw -> translation.halo(draw.components().get(index)))
                .toList();
        Range core = Range.of(halo, drawn, each -> Math.log(each.core()))
                .map(Math::exp)
                .within(0, 0.9 * halo.cut());
        Map<String, Limit> limits = ofShapeAndStrength(halo, drawn);
        limits.put(
                "core_radius_kpc",
                core.map(arcsec -> best.kpcPerArcsec() * arcsec).limit());
        limits.putAll(translation
                .haloPlaces()
                .get(index)
                .map(GivenPlace::limits)
                .orElseGet(() -> Map.of(
                        "x_centre",
                        Range.of(halo, drawn, each -> each.center().x()).limit(),
                        "y_centre",
                        Range.of(halo, drawn, each -> each.center().y()).limit())));
        return limits;
    }

    private Map<String, Limit> ofFreed(int index) {
        ParametricModel.Freed galaxy = best.freed().get(index);
        List<Piemd> drawn = translation.model().draws().stream()
                .map(draw -> translation.freed(draw.freedGalaxies().get(index)))
                .toList();
        Range cut = Range.of(galaxy.mass(), drawn, each -> Math.log(each.cut()))
                .map(log -> Math.max(2 * galaxy.mass().core(), Math.exp(log)));
        Map<String, Limit> limits = ofShapeAndStrength(galaxy.mass(), drawn);
        limits.put(
                "cut_radius_kpc",
                cut.map(arcsec -> best.kpcPerArcsecAt(galaxy.redshift()) * arcsec)
                        .limit());
        translation.galaxyPlaces().get(index).map(GivenPlace::limits).ifPresent(limits::putAll);
        return limits;
    }

    private static Map<String, Limit> ofShapeAndStrength(Piemd refitted, List<Piemd> drawn) {
        return new HashMap<>(Map.of(
                "ellipticite",
                Range.of(refitted, drawn, Piemd::ellipticity)
                        .within(0, MOST_ELLIPTICITY)
                        .limit(),
                "angle_pos",
                Range.ofAxis(refitted, drawn, Piemd::angleDeg).limit(),
                "v_disp",
                dispersion(refitted, drawn).limit()));
    }

    private Map<String, Limit> ofPotfile() {
        Piemd reference = best.scaling().galaxy(Point.ORIGIN, best.scaling().magnitude());
        List<Piemd> drawn = draws.stream()
                .map(draw -> translation.galaxy(Point.ORIGIN, draw.memberB(), Priors.MEMBER_CUT_ARCSEC))
                .toList();
        return Map.of(
                "sigma",
                dispersion(reference, drawn).limit(),
                "cutkpc",
                cutKpc(reference, drawn).limit());
    }

    private static Range dispersion(Piemd refitted, List<Piemd> drawn) {
        return Range.of(refitted, drawn, Piemd::dispersion).map(end -> Math.max(0, end));
    }

    /** The draws fix a galaxy's cut and vary its mass, v_disp² · cut. These cuts give those masses at the refitted v_disp. */
    private Range cutKpc(Piemd refitted, List<Piemd> drawn) {
        return Range.of(refitted, drawn, each -> each.cut() * Math.pow(each.dispersion() / refitted.dispersion(), 2))
                .map(cut -> best.kpcPerArcsec() * Math.max(2 * refitted.core(), cut));
    }

    /** A photometric redshift gets Lenstool's Gaussian prior. */
    private Limit ofRedshift(int index) {
        ExportedSystem system = translation.systems().get(index);
        if (system.isPhotometric()) {
            return Limit.around(system.system().redshift().orElseThrow(), system.photometricSigma());
        }
        // The draws are far nearer to a Gaussian in ln(z − z_lens) than in z.
        double nearest = best.lensRedshift() + ParametricModel.LEAST_DEPTH;
        DoubleUnaryOperator logDepth = redshift -> Math.log(Math.max(nearest, redshift) - best.lensRedshift());
        return translation
                .model()
                .redshiftOf(system.system().name())
                .filter(drawn -> drawn.error() > 0)
                .map(drawn -> new Interval(
                        logDepth.applyAsDouble(drawn.value()),
                        logDepth.applyAsDouble(drawn.low()),
                        logDepth.applyAsDouble(drawn.high())))
                .map(drawn -> Range.of(logDepth.applyAsDouble(best.redshifts().get(index)), drawn))
                .map(logs -> logs.map(end -> best.lensRedshift() + Math.exp(end)))
                .orElse(new Range(0, LensPlane.FARTHEST))
                .within(nearest, LensPlane.FARTHEST)
                .limit();
    }
}

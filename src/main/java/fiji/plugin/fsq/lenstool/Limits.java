package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.Interval;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The limits of input.par. Each spans the refitted value and the median of the halo fit's draws, which differ since
 * only the draws have the Gaussian process, and reaches further by some of the draws' σ.
 */
record Limits(Translation translation, List<SmoothParts> draws, ParametricModel best) {
    private static final double SIGMAS = 3;
    private static final double MOST_ELLIPTICITY = 0.97;

    /** For what the draws do not vary on its own: the factor up and down from the refitted value. */
    private static final double RADIUS_FACTOR = 3;

    private static final double DISPERSION_FACTOR = 1.5;
    private static final double PRECISION = 0.01;

    /** Lenstool's flags for a prior. */
    private static final String UNIFORM = " 1";

    private static final String GAUSSIAN = " 3";

    private record Range(double low, double high) {
        static Range of(double refitted, Interval drawn) {
            double margin = SIGMAS * drawn.error();
            return new Range(Math.min(refitted, drawn.value()) - margin, Math.max(refitted, drawn.value()) + margin);
        }

        static Range of(double refitted, DoubleStream draws) {
            return of(refitted, Interval.of(draws.toArray()));
        }

        static Range ofPositive(double refitted, DoubleStream draws) {
            Range logs = of(Math.log(refitted), draws.map(Math::log));
            return new Range(Math.exp(logs.low), Math.exp(logs.high));
        }

        static Range ofAxis(double refittedDeg, DoubleStream drawsDeg) {
            return of(refittedDeg, drawsDeg.map(angle -> refittedDeg + Math.IEEEremainder(angle - refittedDeg, 180)))
                    .within(refittedDeg - 90, refittedDeg + 90);
        }

        static Range about(double refitted, double factor) {
            return new Range(refitted / factor, refitted * factor);
        }

        Range within(double least, double most) {
            return new Range(Math.max(least, low), Math.min(most, high));
        }

        String entry(String keyword) {
            return ParText.entry(keyword + UNIFORM, low, high, PRECISION);
        }

        /** A potfile's limits have no precision. */
        String potfileEntry(String keyword) {
            return ParText.entry(keyword + UNIFORM, low, high);
        }
    }

    List<String> ofHalo(int index) {
        Piemd halo = best.halos().get(index);
        List<Piemd> drawn = draws.stream()
                .map(draw -> translation.halo(draw.components().get(index)))
                .toList();
        double kpc = best.kpcPerArcsec();
        return List.of(
                Range.of(
                                halo.center().x(),
                                drawn.stream().mapToDouble(each -> each.center().x()))
                        .entry("x_centre"),
                Range.of(
                                halo.center().y(),
                                drawn.stream().mapToDouble(each -> each.center().y()))
                        .entry("y_centre"),
                Range.of(halo.ellipticity(), drawn.stream().mapToDouble(Piemd::ellipticity))
                        .within(0, MOST_ELLIPTICITY)
                        .entry("ellipticite"),
                Range.ofAxis(halo.angleDeg(), drawn.stream().mapToDouble(Piemd::angleDeg))
                        .entry("angle_pos"),
                Range.ofPositive(kpc * halo.core(), drawn.stream().mapToDouble(each -> kpc * each.core()))
                        .within(0, 0.9 * kpc * halo.cut())
                        .entry("core_radius_kpc"),
                Range.ofPositive(halo.dispersion(), drawn.stream().mapToDouble(Piemd::dispersion))
                        .entry("v_disp"));
    }

    List<String> ofShear() {
        List<Point> drawn =
                draws.stream().map(draw -> translation.shear(draw.shear())).toList();
        ToDoubleFunction<Point> angleDeg = shear -> Math.toDegrees(shear.angleRad() / 2);
        return List.of(
                Range.of(best.shear().length(), drawn.stream().mapToDouble(Point::length))
                        .within(0, 1)
                        .entry("gamma"),
                Range.ofAxis(
                                angleDeg.applyAsDouble(best.shear()),
                                drawn.stream().mapToDouble(angleDeg))
                        .entry("angle_pos"));
    }

    List<String> ofSingle(Piemd galaxy) {
        return List.of(
                Range.about(best.kpcPerArcsec() * galaxy.cut(), RADIUS_FACTOR).entry("cut_radius_kpc"),
                Range.about(galaxy.dispersion(), DISPERSION_FACTOR).entry("v_disp"));
    }

    List<String> ofPotfile() {
        GalaxyScaling scaling = best.scaling();
        return List.of(
                Range.ofPositive(
                                scaling.dispersion(),
                                draws.stream().mapToDouble(draw -> translation.dispersion(draw.memberB())))
                        .potfileEntry("sigma"),
                Range.about(best.kpcPerArcsec() * scaling.cut(), RADIUS_FACTOR).potfileEntry("cutkpc"));
    }

    /** A z_m_limit line, from its start up to the system. */
    String ofRedshift(String start, ExportedSystem system, double refitted) {
        if (system.isPhotometric()) {
            return ParText.entry(
                    start + GAUSSIAN, system.system().redshift().orElseThrow(), system.photometricSigma(), PRECISION);
        }
        // The draws are far nearer to a Gaussian in ln(z − z_lens) than in z.
        DoubleUnaryOperator logDepth =
                redshift -> Math.log(Math.max(ParametricModel.LEAST_DEPTH, redshift - best.lensRedshift()));
        return translation
                .model()
                .redshiftOf(system.system().name())
                .filter(drawn -> drawn.error() > 0)
                .map(drawn -> new Interval(
                        logDepth.applyAsDouble(drawn.value()),
                        logDepth.applyAsDouble(drawn.low()),
                        logDepth.applyAsDouble(drawn.high())))
                .map(drawn -> Range.of(logDepth.applyAsDouble(refitted), drawn))
                .map(logs ->
                        new Range(best.lensRedshift() + Math.exp(logs.low), best.lensRedshift() + Math.exp(logs.high)))
                .orElse(new Range(0, LensPlane.FARTHEST))
                .within(best.lensRedshift() + ParametricModel.LEAST_DEPTH, LensPlane.FARTHEST)
                .entry(start);
    }
}

package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A cored isothermal ellipsoid of the fit: κ = b / (2·√(core² + q·u² + v²/q)), with u along the major axis.
 *
 * @param ellipticity of length −ln q, at twice the major axis's angle
 * @param profile how it departs from that form; empty during the search
 */
public record MassComponent(
        Anchor anchor, Point center, double logB, Point ellipticity, double logCore, Optional<Profile> profile)
        implements Part {
    /** Its place among {@link #parameters}. */
    private static final int LOG_B = 2;

    /**
     * Two more ellipsoids of the same shape, with their b as shares of the component's.
     *
     * @param logCusp of the share that is moved from the core into a far narrower one, as by a central galaxy
     * @param cuspOffset from the center, in units of the core
     * @param envelope the share that is added with a far wider core, which acts much as a sheet of mass
     * @param doubt how many times wider than usual the prior on that sheet is
     */
    public record Profile(double logCusp, Point cuspOffset, double envelope, double doubt) {
        /** A small lens's envelope stays as wide in kpc as a typical cluster's, and so needs a larger share for the same sheet. */
        private double widening() {
            return Math.sqrt(doubt);
        }
    }

    public static MassComponent round(Anchor anchor, Point center, double b, double core) {
        return new MassComponent(anchor, center, Math.log(b), Point.ORIGIN, Math.log(core), Optional.empty());
    }

    /** With the usual profile, which is then free. */
    public MassComponent withFreeProfile(double doubt) {
        Profile usual = new Profile(Math.log(Priors.CUSP), Point.ORIGIN, 0, doubt);
        return new MassComponent(anchor, center, logB, ellipticity, logCore, Optional.of(usual));
    }

    public MassComponent withAnchor(Anchor other) {
        return new MassComponent(other, center, logB, ellipticity, logCore, profile);
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(
                new Parameter(center.x(), anchor.x()),
                new Parameter(center.y(), anchor.y()),
                new Parameter(logB, anchor.logB()),
                Parameter.gaussian(ellipticity.x(), anchor.ellipticity().x(), Priors.ELLIPTICITY_SIGMA),
                Parameter.gaussian(ellipticity.y(), anchor.ellipticity().y(), Priors.ELLIPTICITY_SIGMA),
                Parameter.gaussian(
                        logCore,
                        Math.log(anchor.cores().usual()),
                        anchor.cores().logSigma())));
        profile.ifPresent(own -> parameters.addAll(List.of(
                Parameter.gaussian(own.logCusp, Math.log(Priors.CUSP), Priors.LOG_CUSP_SIGMA),
                Parameter.gaussian(own.cuspOffset.x(), 0, anchor.cores().cuspOffsetSigma()),
                Parameter.gaussian(own.cuspOffset.y(), 0, anchor.cores().cuspOffsetSigma()),
                Parameter.gaussian(own.envelope, 0, own.doubt * own.widening() * Priors.ENVELOPE_SIGMA))));
        return parameters;
    }

    @Override
    public MassComponent withValues(double[] values) {
        return new MassComponent(
                anchor,
                new Point(values[0], values[1]),
                values[LOG_B],
                new Point(values[3], values[4]),
                values[5],
                profile.map(own -> new Profile(values[6], new Point(values[7], values[8]), values[9], own.doubt)));
    }

    @Override
    public FieldSamples slopeAt(Sites sites, FieldSamples field, int parameter) {
        return parameter == LOG_B ? field : Part.super.slopeAt(sites, field, parameter);
    }

    public double b() {
        return Math.exp(logB);
    }

    public double core() {
        return Math.exp(logCore);
    }

    public double axisRatio() {
        return Math.exp(-ellipticity.length());
    }

    public Point majorAxis() {
        return Point.polar(1, ellipticity.angleRad() / 2);
    }

    public Point cusp() {
        return center.plus(profile.map(Profile::cuspOffset).orElse(Point.ORIGIN).times(core()));
    }

    /** The deflection at this distance, were it round: its mass inside, over π times the distance. */
    public double deflectionAt(double radius) {
        return terms().stream()
                .mapToDouble(term -> term.b * (Math.hypot(radius, term.core) - term.core) / radius)
                .sum();
    }

    @Override
    public List<IsothermalEllipsoid> lenses(Affine map) {
        return terms().stream().map(term -> lens(map, term)).toList();
    }

    /** The same mass without the profile. */
    public IsothermalEllipsoid plainLens(Affine map) {
        return lens(map, new Term(center, b(), core()));
    }

    private record Term(Point center, double b, double core) {}

    private List<Term> terms() {
        if (profile.isEmpty()) {
            return List.of(new Term(center, b(), core()));
        }
        double cusp = Math.exp(profile.get().logCusp);
        return List.of(
                new Term(center, b() * (1 - cusp), core()),
                new Term(cusp(), b() * cusp, anchor.cores().cusp() * core()),
                new Term(
                        center,
                        b() * profile.get().envelope,
                        anchor.cores().envelope() * core() * profile.get().widening()));
    }

    private IsothermalEllipsoid lens(Affine map, Term term) {
        double root = Math.sqrt(axisRatio());
        return new IsothermalEllipsoid(
                EllipticalShape.of(
                        map.apply(term.center),
                        axisRatio(),
                        map.applyToOffset(majorAxis()).angleRad()),
                map.scale() * term.b * root,
                map.scale() * term.core / root);
    }
}

package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A cored isothermal ellipsoid of the fit: κ = b / (2·√(core² + q·u² + v²/q)), with u along the major axis.
 *
 * @param ellipticity of length −ln q, at twice the major axis's angle
 * @param profile how it departs from that form; empty during the search
 */
public record MassComponent(Point center, double logB, Point ellipticity, double logCore, Optional<Profile> profile) {
    /** Without the profile's. */
    public static final int PARAMETERS = 6;

    /** Places among {@link #values}: the center comes before the first, and the ellipticity between the two. */
    static final int LOG_B = 2;

    static final int LOG_CORE = 5;

    /**
     * Two more ellipsoids of the same shape, with their b as shares of the component's.
     *
     * @param logCusp of the share that is moved from the core into a far narrower one, as by a central galaxy
     * @param cuspOffset from the center, in units of the core
     * @param envelope the share that is added with a far wider core, which acts much as a sheet of mass
     */
    public record Profile(double logCusp, Point cuspOffset, double envelope) {}

    public static MassComponent round(Point center, double b, double core) {
        return new MassComponent(center, Math.log(b), Point.ORIGIN, Math.log(core), Optional.empty());
    }

    public MassComponent withProfile(Optional<Profile> other) {
        return new MassComponent(center, logB, ellipticity, logCore, other);
    }

    /** One with as many parameters as this one, which are read from a place on. */
    MassComponent withValues(double[] values, int from) {
        return new MassComponent(
                new Point(values[from], values[from + 1]),
                values[from + 2],
                new Point(values[from + 3], values[from + 4]),
                values[from + 5],
                profile.isEmpty()
                        ? profile
                        : Optional.of(new Profile(
                                values[from + 6], new Point(values[from + 7], values[from + 8]), values[from + 9])));
    }

    double[] values() {
        Profile own = profile.orElse(new Profile(0, Point.ORIGIN, 0));
        return Arrays.copyOf(
                new double[] {
                    center.x(),
                    center.y(),
                    logB,
                    ellipticity.x(),
                    ellipticity.y(),
                    logCore,
                    own.logCusp,
                    own.cuspOffset.x(),
                    own.cuspOffset.y(),
                    own.envelope
                },
                size());
    }

    int size() {
        return profile.isEmpty() ? PARAMETERS : PARAMETERS + 4;
    }

    MassComponent nudged(int parameter, double step) {
        double[] values = values();
        values[parameter] += step;
        return withValues(values, 0);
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

    /** The same mass in another frame, which a similarity leads to. */
    public List<IsothermalEllipsoid> lenses(Affine map) {
        return terms().stream().map(term -> lens(map, term)).toList();
    }

    /** The same without the profile. */
    public IsothermalEllipsoid plainLens(Affine map) {
        return lens(map, new Term(center, b(), core()));
    }

    /** Fills the field with what it does at some points; the deflections are zero unless they are asked for. */
    void sample(double[] x, double[] y, boolean withDeflection, FieldSamples field) {
        field.clear();
        for (Term term : terms()) {
            field.add(lens(Affine.IDENTITY, term), x, y, withDeflection);
        }
    }

    private record Term(Point center, double b, double core) {}

    private List<Term> terms() {
        if (profile.isEmpty()) {
            return List.of(new Term(center, b(), core()));
        }
        double cusp = Math.exp(profile.get().logCusp);
        return List.of(
                new Term(center, b() * (1 - cusp), core()),
                new Term(cusp(), b() * cusp, Priors.CUSP_CORE * core()),
                new Term(center, b() * profile.get().envelope, Priors.ENVELOPE_CORE * core()));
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

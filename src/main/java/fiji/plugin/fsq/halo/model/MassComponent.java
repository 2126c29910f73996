package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;

/**
 * A cored isothermal ellipsoid of the fit: κ = b / (2·√(core² + q·u² + v²/q)), with u along the major axis.
 *
 * @param ellipticity of length −ln q, at twice the major axis's angle
 */
public record MassComponent(Point center, double logB, Point ellipticity, double logCore) {
    public static final int PARAMETERS = 6;

    /** Places among {@link #values}: the center comes before the first, and the ellipticity between the two. */
    static final int LOG_B = 2;

    static final int LOG_CORE = 5;

    public static MassComponent of(double[] values, int from) {
        return new MassComponent(
                new Point(values[from], values[from + 1]),
                values[from + 2],
                new Point(values[from + 3], values[from + 4]),
                values[from + 5]);
    }

    public static MassComponent round(Point center, double b, double core) {
        return new MassComponent(center, Math.log(b), Point.ORIGIN, Math.log(core));
    }

    public double[] values() {
        return new double[] {center.x(), center.y(), logB, ellipticity.x(), ellipticity.y(), logCore};
    }

    public MassComponent nudged(int parameter, double step) {
        double[] values = values();
        values[parameter] += step;
        return of(values, 0);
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

    /** The deflection at this distance, were it round: its mass inside, over π times the distance. */
    public double deflectionAt(double radius) {
        return b() * (Math.hypot(radius, core()) - core()) / radius;
    }

    /** The same mass in another frame, which a similarity leads to. */
    public IsothermalEllipsoid toLens(Affine map) {
        double root = Math.sqrt(axisRatio());
        double angleRad = map.applyToOffset(majorAxis()).angleRad();
        return new IsothermalEllipsoid(
                EllipticalShape.of(map.apply(center), axisRatio(), angleRad),
                map.scale() * b() * root,
                map.scale() * core() / root);
    }

    /** Fills the field with what it does at some points; the deflections are zero unless they are asked for. */
    void sample(double[] x, double[] y, boolean withDeflection, FieldSamples field) {
        IsothermalEllipsoid lens = toLens(Affine.IDENTITY);
        Derivatives sum = new Derivatives();
        for (int i = 0; i < x.length; i++) {
            sum.clear();
            lens.add(sum, x[i], y[i], withDeflection);
            field.set(i, sum);
        }
    }
}

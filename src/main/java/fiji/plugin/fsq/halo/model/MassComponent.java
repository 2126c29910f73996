package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Arctangent;
import fiji.plugin.fsq.geometry.Point;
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
    /** The formulas divide by the eccentricity. */
    private static final double LEAST_ELLIPTICITY = 1e-10;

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
        return Math.exp(-Math.max(LEAST_ELLIPTICITY, ellipticity.length()));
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

    /** What {@link #toLens} gives point by point, but quicker. The deflection is the costly part, and may be left as it was. */
    public void sample(double[] x, double[] y, boolean withDeflection, FieldSamples field) {
        double q = axisRatio();
        double b = b() * Math.sqrt(q);
        double s = core() / Math.sqrt(q);
        double eccentricity = Math.sqrt(1 - q * q);
        Point major = majorAxis();
        double cos = major.x();
        double sin = major.y();
        for (int i = 0; i < x.length; i++) {
            double u = (x[i] - center.x()) * cos + (y[i] - center.y()) * sin;
            double v = (y[i] - center.y()) * cos - (x[i] - center.x()) * sin;
            double w = Math.sqrt(q * q * (s * s + u * u) + v * v);
            double factor = b / (w * ((w + s) * (w + s) + (1 - q * q) * u * u));
            double uu = factor * (q * q * s * s + v * v + s * w);
            double uv = -factor * u * v;
            double vv = factor * (s * s + u * u + s * w);
            field.xx()[i] = cos * cos * uu - 2 * cos * sin * uv + sin * sin * vv;
            field.xy()[i] = cos * sin * (uu - vv) + (cos * cos - sin * sin) * uv;
            field.yy()[i] = uu + vv - field.xx()[i];
            if (withDeflection) {
                double alongU = Math.copySign(Arctangent.of(eccentricity * Math.abs(u), w + s), u);
                double far = w + q * q * s;
                double alongV = Math.log((far + eccentricity * v) / (far - eccentricity * v)) / 2;
                field.x()[i] = b / eccentricity * (cos * alongU - sin * alongV);
                field.y()[i] = b / eccentricity * (sin * alongU + cos * alongV);
            }
        }
    }
}

package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Arctangent;
import fiji.plugin.fsq.geometry.Point;

/**
 * Mass that is constant on similar ellipses: κ = b / (2·√(q²·(core² + u²) + v²)), with u along the major axis.
 * With no core it is the singular isothermal ellipsoid.
 */
public record IsothermalEllipsoid(EllipticalShape shape, double b, double core) implements Lens {
    /** Below this, the series of the inverse hyperbolic tangent is exact and the logarithm is not. */
    private static final double SMALL = 1e-3;

    @Override
    public double potential(Point at) {
        double q = shape.axisRatio();
        double u = shape.alongMajor(at.x(), at.y());
        double w = softened(at.x(), at.y());
        double singular = w > 0 ? at(at).deflection().dot(at.minus(shape.center())) : 0;
        if (core == 0) {
            return singular;
        }
        return singular - b * core * Math.log(Math.sqrt(denominator(u, w)) / ((1 + q) * core));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        add(sum, x, y, true);
    }

    /** The deflection is the costly part, and may be left out. */
    public void add(Derivatives sum, double x, double y, boolean withDeflection) {
        double q = shape.axisRatio();
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double w = softened(x, y);
        double eccentricity = Math.sqrt(1 - q * q);
        double alongU = withDeflection ? u / (w + core) : 0;
        double alongV = withDeflection ? v / (w + q * q * core) : 0;
        if (withDeflection && eccentricity > 0) {
            alongU = Math.copySign(Arctangent.of(eccentricity * Math.abs(alongU), 1), u) / eccentricity;
            alongV = atanh(eccentricity * alongV) / eccentricity;
        }
        double factor = b / (w * denominator(u, w));
        sum.addTurned(
                shape,
                b * alongU,
                b * alongV,
                factor * (q * q * core * core + v * v + core * w),
                -factor * u * v,
                factor * (core * core + u * u + core * w));
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double nearest = Math.max(shape.axisRatio() * core, softened(x, y) - radius);
        return 2 * Math.abs(b) / (nearest * nearest);
    }

    private static double atanh(double x) {
        return Math.abs(x) < SMALL ? x * (1 + x * x * (1.0 / 3 + x * x / 5)) : Math.log((1 + x) / (1 - x)) / 2;
    }

    private double softened(double x, double y) {
        double q = shape.axisRatio();
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        return Math.sqrt(q * q * (core * core + u * u) + v * v);
    }

    private double denominator(double u, double w) {
        return (w + core) * (w + core) + (1 - shape.axisRatio() * shape.axisRatio()) * u * u;
    }
}

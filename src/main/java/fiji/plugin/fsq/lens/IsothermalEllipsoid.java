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
        double v = shape.alongMinor(at.x(), at.y());
        double w = softened(u, v);
        double singular = w > 0 ? u * deflectionU(u, w) + v * deflectionV(v, w) : 0;
        if (core == 0) {
            return singular;
        }
        return singular - b * core * Math.log(Math.sqrt(denominator(u, w)) / ((1 + q) * core));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double q = shape.axisRatio();
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double w = softened(u, v);
        double factor = b / (w * denominator(u, w));
        sum.addTurned(
                shape,
                sum.needsDeflection() ? deflectionU(u, w) : 0,
                sum.needsDeflection() ? deflectionV(v, w) : 0,
                factor * (q * q * core * core + v * v + core * w),
                -factor * u * v,
                factor * (core * core + u * u + core * w));
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double nearest =
                Math.max(shape.axisRatio() * core, softened(shape.alongMajor(x, y), shape.alongMinor(x, y)) - radius);
        return 2 * Math.abs(b) / (nearest * nearest);
    }

    @Override
    public double smoothReach(Point at) {
        return softened(shape.alongMajor(at.x(), at.y()), shape.alongMinor(at.x(), at.y()));
    }

    private double deflectionU(double u, double w) {
        double eccentricity = eccentricity();
        return eccentricity > 0
                ? b / eccentricity * Math.copySign(Arctangent.of(eccentricity * Math.abs(u), w + core), u)
                : b * u / (w + core);
    }

    private double deflectionV(double v, double w) {
        double eccentricity = eccentricity();
        double below = w + shape.axisRatio() * shape.axisRatio() * core;
        return eccentricity > 0 ? b / eccentricity * atanh(eccentricity * v, below) : b * v / below;
    }

    private double eccentricity() {
        return Math.sqrt(1 - shape.axisRatio() * shape.axisRatio());
    }

    /** Of a fraction. */
    private static double atanh(double above, double below) {
        if (Math.abs(above) >= SMALL * below) {
            return Math.log((below + above) / (below - above)) / 2;
        }
        double x = above / below;
        return x * (1 + x * x * (1.0 / 3 + x * x / 5));
    }

    private double softened(double u, double v) {
        double q = shape.axisRatio();
        return Math.sqrt(q * q * (core * core + u * u) + v * v);
    }

    private double denominator(double u, double w) {
        return (w + core) * (w + core) + (1 - shape.axisRatio() * shape.axisRatio()) * u * u;
    }
}

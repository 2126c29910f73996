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
        double w = softened(u, shape.alongMinor(at.x(), at.y()));
        Point offset = at.minus(shape.center());
        double singular = w > 0 ? offset.dot(at(at).deflection()) : 0;
        if (core == 0) {
            return singular;
        }
        return singular - b * core * Math.log(Math.sqrt(denominator(u, w)) / ((1 + q) * core));
    }

    /** It is kept in one piece, too long for the JIT to compile it anew into each of its many callers. */
    @Override
    public void addTo(Derivatives sum, double x, double y) {

        double q = shape.axisRatio();
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double w = softened(u, v);
        double deflectionU = 0;
        double deflectionV = 0;
        if (sum.needsDeflection()) {
            double eccentricity = Math.sqrt(1 - q * q);
            double belowU = w + core;
            double belowV = w + q * q * core;
            if (eccentricity > 0) {
                double scale = b / eccentricity;
                deflectionU = scale * Math.copySign(Arctangent.of(eccentricity * Math.abs(u), belowU), u);
                double tanh = eccentricity * v / belowV;
                deflectionV = scale
                        * (Math.abs(tanh) < SMALL
                                ? tanh * (1 + tanh * tanh * (1.0 / 3 + tanh * tanh / 5))
                                : Math.log((1 + tanh) / (1 - tanh)) / 2);
            } else {
                deflectionU = b * u / belowU;
                deflectionV = b * v / belowV;
            }
        }
        double factor = b / (w * denominator(u, w));
        sum.addTurned(
                shape,
                deflectionU,
                deflectionV,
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

    private double softened(double u, double v) {
        double q = shape.axisRatio();
        return Math.sqrt(q * q * (core * core + u * u) + v * v);
    }

    private double denominator(double u, double w) {
        return (w + core) * (w + core) + (1 - shape.axisRatio() * shape.axisRatio()) * u * u;
    }
}

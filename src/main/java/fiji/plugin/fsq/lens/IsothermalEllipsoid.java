package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Arctangent;
import fiji.plugin.fsq.geometry.Point;
import org.apache.commons.math3.util.FastMath;

/**
 * Mass that is constant on similar ellipses: κ = b / (2·√(q²·(core² + u²) + v²)), with u along the major axis.
 * With no core it is the singular isothermal ellipsoid.
 */
public record IsothermalEllipsoid(EllipticalShape shape, double b, double core) implements Lens {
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
        double q = shape.axisRatio();
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double w = softened(x, y);
        double eccentricity = Math.sqrt(1 - q * q);
        double alongU = u / (w + core);
        double alongV = v / (w + q * q * core);
        if (eccentricity > 0) {
            alongU = Math.copySign(Arctangent.of(eccentricity * Math.abs(alongU), 1), u) / eccentricity;
            alongV = FastMath.atanh(eccentricity * alongV) / eccentricity;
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

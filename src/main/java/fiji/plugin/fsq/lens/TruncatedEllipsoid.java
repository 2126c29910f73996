package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/**
 * The dual pseudo-isothermal ellipsoid of Elíasdóttir et al. (2007), with elliptical mass as in Kassiola and Kovner
 * (1993): an isothermal ellipsoid with a core, less one whose core is the cut.
 */
public record TruncatedEllipsoid(IsothermalEllipsoid inner, IsothermalEllipsoid outer) implements Lens {
    /**
     * κ = (b/2) · cut/(cut − core) · (1/√(core² + R²) − 1/√(cut² + R²)), with R² = u²/(1 + ε)² + v²/(1 − ε)², u along the
     * major axis, and ε = (1 − q)/(1 + q) for the axis ratio q.
     */
    public static TruncatedEllipsoid of(EllipticalShape shape, double b, double core, double cut) {
        double epsilon = (1 - shape.axisRatio()) / (1 + shape.axisRatio());
        double strength = b * cut / (cut - core) * (1 - epsilon);
        return new TruncatedEllipsoid(
                new IsothermalEllipsoid(shape, strength, core * (1 + epsilon)),
                new IsothermalEllipsoid(shape, -strength, cut * (1 + epsilon)));
    }

    @Override
    public double potential(Point at) {
        return inner.potential(at) + outer.potential(at);
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        inner.addTo(sum, x, y);
        outer.addTo(sum, x, y);
    }

    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        inner.addSmoothedTo(sum, x, y, sigma);
        outer.addSmoothedTo(sum, x, y, sigma);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return inner.thirdDerivativeBound(x, y, radius) + outer.thirdDerivativeBound(x, y, radius);
    }

    @Override
    public double smoothReach(Point at) {
        return inner.smoothReach(at);
    }
}

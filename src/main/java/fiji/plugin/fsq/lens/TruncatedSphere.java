package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;

/** An isothermal sphere between its core and its cut: κ = b/2 · (1/√(core² + r²) − 1/√(cut² + r²)). */
public record TruncatedSphere(Point center, double b, double core, double cut) implements Lens {
    /** With so many times its mass. */
    public TruncatedSphere times(double factor) {
        return new TruncatedSphere(center, factor * b, core, cut);
    }

    /** In another frame, which a similarity leads to. */
    public TruncatedSphere in(Affine map) {
        return new TruncatedSphere(map.apply(center), map.scale() * b, map.scale() * core, map.scale() * cut);
    }

    @Override
    public double potential(Point at) {
        Point offset = at.minus(center);
        double inner = Math.sqrt(core * core + offset.dot(offset));
        double outer = Math.sqrt(cut * cut + offset.dot(offset));
        return b * (inner - outer - core * Math.log(core + inner) + cut * Math.log(cut + outer));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double dx = x - center.x();
        double dy = y - center.y();
        double inner = Math.sqrt(core * core + dx * dx + dy * dy);
        double outer = Math.sqrt(cut * cut + dx * dx + dy * dy);
        double near = 1 / (core + inner);
        double far = 1 / (cut + outer);
        double mean = b * (near - far);
        double bend = b * (far * far / outer - near * near / inner);
        sum.add(mean * dx, mean * dy, mean + bend * dx * dx, bend * dx * dy, mean + bend * dy * dy);
    }

    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        EllipticalShape round = EllipticalShape.round(center);
        new IsothermalEllipsoid(round, b, core).addSmoothedTo(sum, x, y, sigma);
        new IsothermalEllipsoid(round, -b, cut).addSmoothedTo(sum, x, y, sigma);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double nearest = Math.max(core, center.distanceTo(new Point(x, y)) - radius);
        return 3 * Math.abs(b) / (nearest * nearest) * Math.min(1, cut / nearest);
    }

    @Override
    public double smoothReach(Point at) {
        return center.distanceTo(at);
    }
}

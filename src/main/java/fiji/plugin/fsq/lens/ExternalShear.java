package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/** The tide of distant mass. It deflects nothing at {@code origin}; the components are as in {@link LensField}. */
public record ExternalShear(Point origin, double shear1, double shear2) implements Lens {
    /** The shear of a mass that lies far off in this direction, counter-clockwise from +x. */
    public static ExternalShear fromMassToward(Point origin, double shear, double angleRad) {
        return new ExternalShear(origin, -shear * Math.cos(2 * angleRad), -shear * Math.sin(2 * angleRad));
    }

    @Override
    public double potential(Point at) {
        double dx = at.x() - origin.x();
        double dy = at.y() - origin.y();
        return shear1 * (dx * dx - dy * dy) / 2 + shear2 * dx * dy;
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double dx = x - origin.x();
        double dy = y - origin.y();
        sum.add(shear1 * dx + shear2 * dy, shear2 * dx - shear1 * dy, shear1, shear2, -shear1);
    }

    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        // It has no mass.
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return 0;
    }

    @Override
    public double smoothReach(Point at) {
        return Double.POSITIVE_INFINITY;
    }
}

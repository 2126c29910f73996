package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/**
 * A round clump of finite mass, half of it within {@code radius} in projection.
 *
 * @param einsteinRadius that of the same mass in a point
 */
public record Plummer(Point center, double einsteinRadius, double radius) implements Lens {
    @Override
    public double potential(Point at) {
        Point offset = at.minus(center);
        return mass() / 2 * Math.log(radius * radius + offset.dot(offset));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double dx = x - center.x();
        double dy = y - center.y();
        double inverse = 1 / (radius * radius + dx * dx + dy * dy);
        double mean = mass() * inverse;
        double bend = -2 * mean * inverse;
        sum.add(mean * dx, mean * dy, mean + bend * dx * dx, bend * dx * dy, mean + bend * dy * dy);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double discRadius) {
        double dx = x - center.x();
        double dy = y - center.y();
        double nearest = Math.max(0, Math.sqrt(dx * dx + dy * dy) - discRadius);
        double squared = radius * radius + nearest * nearest;
        return 2 * mass() / (squared * Math.sqrt(squared));
    }

    private double mass() {
        return einsteinRadius * einsteinRadius;
    }
}

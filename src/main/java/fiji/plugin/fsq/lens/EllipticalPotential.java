package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/** A profile whose potential is constant on similar ellipses. The mass is about three times as elliptical. */
public record EllipticalPotential(RadialProfile profile, EllipticalShape shape) implements Lens {
    @Override
    public double potential(Point at) {
        return profile.potential(shape.radius(at.x(), at.y()));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double q = shape.axisRatio();
        double radius = shape.radius(x, y);
        double mean = profile.meanConvergence(radius);
        double bend = radius > 0 ? 2 * (profile.convergence(radius) - mean) / (radius * radius) : 0;
        double u = shape.alongMajor(x, y) * q;
        double v = shape.alongMinor(x, y) / q;
        sum.addTurned(shape, mean * u, mean * v, mean * q + bend * u * u, bend * u * v, mean / q + bend * v * v);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double stretch = 1 / Math.sqrt(shape.axisRatio());
        double nearest = Math.max(0, shape.radius(x, y) - stretch * radius);
        return stretch * stretch * stretch * profile.thirdDerivativeBound(nearest);
    }
}

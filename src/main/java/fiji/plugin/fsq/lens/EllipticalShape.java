package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;

/**
 * A family of similar ellipses.
 *
 * @param axisRatio minor over major axis, in (0, 1]
 * @param majorAxis a unit vector
 */
public record EllipticalShape(Point center, double axisRatio, Point majorAxis) {
    public EllipticalShape {
        if (!(axisRatio > 0 && axisRatio <= 1)) {
            throw new IllegalArgumentException("An axis ratio must be above 0 and at most 1, not " + axisRatio + ".");
        }
    }

    /** The angle is that of the major axis, counter-clockwise from +x. */
    public static EllipticalShape of(Point center, double axisRatio, double angleRad) {
        return new EllipticalShape(center, axisRatio, Point.polar(1, angleRad));
    }

    public static EllipticalShape round(Point center) {
        return new EllipticalShape(center, 1, new Point(1, 0));
    }

    public double angleRad() {
        return Axes.normalized(majorAxis.angleRad());
    }

    public double alongMajor(double x, double y) {
        return (x - center.x()) * majorAxis.x() + (y - center.y()) * majorAxis.y();
    }

    public double alongMinor(double x, double y) {
        return (y - center.y()) * majorAxis.x() - (x - center.x()) * majorAxis.y();
    }

    /** The radius of the circle with the same area as the ellipse through (x, y). */
    public double radius(double x, double y) {
        double u = alongMajor(x, y);
        double v = alongMinor(x, y);
        return Math.sqrt(axisRatio * u * u + v * v / axisRatio);
    }

    /** The point at these distances along the major and the minor axis. */
    public Point pointAt(double alongMajor, double alongMinor) {
        return center.plus(majorAxis.times(alongMajor))
                .plus(new Point(-majorAxis.y(), majorAxis.x()).times(alongMinor));
    }

    /** A point of the ellipse of this {@link #radius}; phase 0 is on the major axis. */
    public Point onEllipse(double radius, double phaseRad) {
        double root = Math.sqrt(axisRatio);
        return pointAt(radius / root * Math.cos(phaseRad), radius * root * Math.sin(phaseRad));
    }
}

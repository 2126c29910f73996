package fiji.plugin.fsq.geometry;

import java.util.List;

/** Semi-axes a ≥ b, with the major axis counter-clockwise from +x in [0, π). */
public record Ellipse(Point center, double a, double b, double angleRad) {
    public boolean contains(Point point) {
        return radiiTo(point) <= 1;
    }

    /** How many times larger this ellipse would have to be to pass through the point. */
    public double radiiTo(Point point) {
        Point major = Point.polar(1, angleRad);
        Point offset = point.minus(center);
        return Math.hypot(major.dot(offset) / a, major.cross(offset) / b);
    }

    /** The radius of the circle of the same area. */
    public double meanRadius() {
        return Math.sqrt(a * b);
    }

    public Ellipse scaled(double factor) {
        return new Ellipse(center, a * factor, b * factor, angleRad);
    }

    /** A closed polygon on the ellipse, without the repeated first vertex. */
    public List<Point> outline(int vertices) {
        Affine toPlane = Affine.similarity(1, angleRad, false, center);
        return Point.directions(vertices).stream()
                .map(unit -> toPlane.apply(new Point(a * unit.x(), b * unit.y())))
                .toList();
    }
}

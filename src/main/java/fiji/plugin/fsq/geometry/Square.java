package fiji.plugin.fsq.geometry;

/** An upright square; the radius is its half-width. */
public record Square(Point middle, double radius) {
    /** How far the point lies inside the nearest edge; negative outside. */
    public double depthOf(Point point) {
        return radius - Math.max(Math.abs(point.x() - middle.x()), Math.abs(point.y() - middle.y()));
    }

    /** The point of the square that is nearest to the given one. */
    public Point clamp(Point point) {
        return new Point(
                Math.max(middle.x() - radius, Math.min(middle.x() + radius, point.x())),
                Math.max(middle.y() - radius, Math.min(middle.y() + radius, point.y())));
    }
}

package fiji.plugin.fsq.geometry;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A position or an offset with x right and y up: in a catalog's frame, or in FITS pixels. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public static Point polar(double length, double angleRad) {
        return new Point(length * Math.cos(angleRad), length * Math.sin(angleRad));
    }

    /** So many unit vectors, evenly around the circle from +x on. */
    public static List<Point> directions(int count) {
        return IntStream.range(0, count)
                .mapToObj(ray -> polar(1, 2 * Math.PI * ray / count))
                .toList();
    }

    public static Point mean(Collection<Point> points) {
        double sumX = 0;
        double sumY = 0;
        for (Point point : points) {
            sumX += point.x;
            sumY += point.y;
        }
        return new Point(sumX / points.size(), sumY / points.size());
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** Counter-clockwise from +x, in (−π, π]. */
    public double angleRad() {
        return Math.atan2(y, x);
    }

    /** The angle between two rays, in [0, π]. */
    public double angleTo(Point other) {
        return Math.atan2(Math.abs(cross(other)), dot(other));
    }
}

package fiji.plugin.fsq.geometry;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/** Questions about the shape of a few points. */
public final class Polygons {
    private Polygons() {}

    /** Whether the point lies inside the points' convex hull. */
    public static boolean surround(List<Point> points, Point inside) {
        for (Point point : points) {
            Point ray = point.minus(inside);
            boolean anyToTheLeft = false;
            for (Point other : points) {
                anyToTheLeft |= ray.cross(other.minus(inside)) > 0;
            }
            if (!anyToTheLeft) {
                return false;
            }
        }
        return true;
    }

    public static double leastSeparation(List<Point> points) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, points.get(i).distanceTo(points.get(j)));
            }
        }
        return least;
    }

    /** The corners of the points' convex hull, counter-clockwise. */
    public static List<Point> hull(List<Point> points) {
        return new MonotoneChain()
                        .findHullVertices(points.stream()
                                .map(point -> new Vector2D(point.x(), point.y()))
                                .toList())
                        .stream()
                        .map(corner -> new Point(corner.getX(), corner.getY()))
                        .toList();
    }

    /** From a convex, counter-clockwise polygon; 0 inside it. */
    public static double distanceOutside(List<Point> corners, Point point) {
        double least = Double.POSITIVE_INFINITY;
        Point from = corners.get(corners.size() - 1);
        for (int i = 0; i < corners.size(); i++) {
            Point to = corners.get(i);
            // Without a Point for each step, since a map asks this at every node.
            double sideX = to.x() - from.x();
            double sideY = to.y() - from.y();
            double x = point.x() - from.x();
            double y = point.y() - from.y();
            boolean facesThePoint = !(sideX * y >= sideY * x) || corners.size() <= 2;
            if (facesThePoint) {
                double share = Math.max(0, Math.min(1, (x * sideX + y * sideY) / (sideX * sideX + sideY * sideY)));
                double gapX = x - share * sideX;
                double gapY = y - share * sideY;
                least = Math.min(least, gapX * gapX + gapY * gapY);
            }
            from = to;
        }
        return Double.isInfinite(least) ? 0 : Math.sqrt(least);
    }

    public static double area(List<Point> corners) {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            twice += corners.get(i).cross(corners.get((i + 1) % corners.size()));
        }
        return Math.abs(twice) / 2;
    }
}

package fiji.plugin.fsq.geometry;

import java.util.List;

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
}

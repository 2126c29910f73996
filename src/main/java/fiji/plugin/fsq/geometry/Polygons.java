package fiji.plugin.fsq.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        List<Point> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int start = hull.size();
            for (Point point : sorted) {
                while (hull.size() >= start + 2
                        && hull.get(hull.size() - 1)
                                        .minus(hull.get(hull.size() - 2))
                                        .cross(point.minus(hull.get(hull.size() - 1)))
                                <= 0) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        return hull;
    }

    /** From a convex, counter-clockwise polygon; 0 inside it. */
    public static double distanceOutside(List<Point> corners, Point point) {
        double least = Double.POSITIVE_INFINITY;
        boolean inside = corners.size() > 2;
        for (int i = 0; i < corners.size(); i++) {
            Point side = corners.get((i + 1) % corners.size()).minus(corners.get(i));
            Point offset = point.minus(corners.get(i));
            inside &= side.cross(offset) >= 0;
            Point gap = offset.minus(side.times(Math.max(0, Math.min(1, offset.dot(side) / side.dot(side)))));
            least = Math.min(least, gap.dot(gap));
        }
        return inside ? 0 : Math.sqrt(least);
    }

    public static double area(List<Point> corners) {
        return Math.abs(IntStream.range(0, corners.size())
                        .mapToDouble(i -> corners.get(i).cross(corners.get((i + 1) % corners.size())))
                        .sum())
                / 2;
    }
}

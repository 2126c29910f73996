package fiji.plugin.fsq.geometry;

import java.util.List;

/** Questions about the shape of a few points. */
public final class Polygons {
    private Polygons() {}

    /** Whether the point lies inside the points' convex hull. */
    public static boolean surround(List<Point> points, Point inside) {
        double[] angles = points.stream()
                .mapToDouble(point -> point.minus(inside).angleRad())
                .sorted()
                .toArray();
        double widestGap = angles[0] + 2 * Math.PI - angles[angles.length - 1];
        for (int i = 1; i < angles.length; i++) {
            widestGap = Math.max(widestGap, angles[i] - angles[i - 1]);
        }
        return widestGap < Math.PI;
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

package fiji.plugin.fsq.geometry;

import java.util.List;

/** Where a set of points lies: their mean, and their root-mean-square and largest distance from it. */
public record Spread(Point mean, double rms, double reach) {
    public static Spread of(List<Point> points) {
        Point mean = Point.mean(points);
        double squares = 0;
        double reach = 0;
        for (Point point : points) {
            double distance = point.distanceTo(mean);
            squares += distance * distance;
            reach = Math.max(reach, distance);
        }
        return new Spread(mean, Math.sqrt(squares / points.size()), reach);
    }
}

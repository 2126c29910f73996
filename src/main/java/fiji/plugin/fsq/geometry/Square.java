package fiji.plugin.fsq.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright square; the radius is its half-width. */
public record Square(Point middle, double radius) {
    /** The smallest square that holds the points. */
    public static Square around(List<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Square(
                new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2),
                Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) / 2);
    }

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

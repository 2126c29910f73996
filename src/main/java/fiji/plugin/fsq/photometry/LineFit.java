package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A straight line that a third of the points may miss without moving it: Theil and Sen's, from the median of all slopes. */
record LineFit(double slope, double intercept) {
    /** With the slope held between two limits, and halfway between them if the points give none. */
    static LineFit through(List<Point> points, double leastSlope, double mostSlope) {
        double[] slopes = points.stream()
                .flatMapToDouble(one -> points.stream()
                        .filter(other -> other.x() > one.x())
                        .mapToDouble(other -> (other.y() - one.y()) / (other.x() - one.x())))
                .toArray();
        double slope = slopes.length == 0
                ? (leastSlope + mostSlope) / 2
                : Math.max(leastSlope, Math.min(mostSlope, new Median().evaluate(slopes)));
        double intercept = Robust.median(points.stream().mapToDouble(point -> point.y() - slope * point.x()));
        return new LineFit(slope, intercept);
    }

    double at(double x) {
        return intercept + slope * x;
    }
}

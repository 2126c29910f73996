package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/**
 * The points at which the data read the lens.
 *
 * @param members what all members do there, if the reference galaxy's b is 1
 */
public record Sites(double[] x, double[] y, FieldSamples members) {
    /** Without members. */
    public static Sites at(List<Point> points) {
        return new Sites(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                FieldSamples.zero(points.size()));
    }

    public int count() {
        return x.length;
    }
}

package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The points at which the data read the lens.
 *
 * @param timed the numbers of those at which they read its potential too
 * @param members what all members do there, if the reference galaxy's b is 1
 * @param weights for a mass at any redshift, its {@link LensPlane#weightOf} for the source of each point
 */
public record Sites(double[] x, double[] y, int[] timed, FieldSamples members, DoubleFunction<double[]> weights) {
    /** Without members, and with all mass taken to lie in the cluster's plane. */
    public static Sites at(List<Point> points, int... timed) {
        double[] ones = new double[points.size()];
        Arrays.fill(ones, 1);
        return new Sites(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray(),
                timed,
                FieldSamples.zero(points.size()),
                redshift -> ones);
    }

    public Sites withWeights(DoubleFunction<double[]> other) {
        return new Sites(x, y, timed, members, other);
    }

    public int count() {
        return x.length;
    }
}

package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import java.util.Arrays;
import java.util.List;

/** A lens's deflection and its gradient at many points, and its potential at the timed ones, as a running sum. */
public record FieldSamples(double[] x, double[] y, double[] xx, double[] xy, double[] yy, double[] potential) {
    public static FieldSamples zero(int points) {
        return new FieldSamples(
                new double[points],
                new double[points],
                new double[points],
                new double[points],
                new double[points],
                new double[points]);
    }

    public static FieldSamples of(Lens lens, Sites sites) {
        FieldSamples samples = zero(sites.count());
        Derivatives[] sums = lens.at(sites.x(), sites.y());
        for (int i = 0; i < sums.length; i++) {
            samples.x[i] = sums[i].x();
            samples.y[i] = sums[i].y();
            samples.xx[i] = sums[i].xx();
            samples.xy[i] = sums[i].xy();
            samples.yy[i] = sums[i].yy();
        }
        for (int i : sites.timed()) {
            samples.potential[i] = lens.potential(new Point(sites.x()[i], sites.y()[i]));
        }
        return samples;
    }

    public void add(FieldSamples other, double factor) {
        blend(1, other, factor);
    }

    /** Each point's numbers are multiplied by its own factor. */
    FieldSamples becomeWeighted(double[] factors) {
        for (double[] numbers : List.of(x, y, xx, xy, yy, potential)) {
            Arrays.setAll(numbers, i -> factors[i] * numbers[i]);
        }
        return this;
    }

    /** The sum of the products of its deflections and gradients with the other's. */
    public double dot(FieldSamples other) {
        return Vectors.dot(x, other.x)
                + Vectors.dot(y, other.y)
                + Vectors.dot(xx, other.xx)
                + Vectors.dot(xy, other.xy)
                + Vectors.dot(yy, other.yy);
    }

    /** The difference from the other, over a step. */
    FieldSamples becomeSlopeFrom(FieldSamples other, double step) {
        blend(1 / step, other, -1 / step);
        return this;
    }

    private void blend(double own, FieldSamples other, double factor) {
        Vectors.blend(x, own, other.x, factor);
        Vectors.blend(y, own, other.y, factor);
        Vectors.blend(xx, own, other.xx, factor);
        Vectors.blend(xy, own, other.xy, factor);
        Vectors.blend(yy, own, other.yy, factor);
        Vectors.blend(potential, own, other.potential, factor);
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The line of sight through one point of the picture: what the best lens does to it, and how the drawn lenses differ.
 * Fields are for a source at the model's reference redshift.
 *
 * @param departures of the drawn deflections from their mean, along x and along y, over the root of their number
 */
record Ray(Point position, LensField field, List<double[]> departures) {
    /** A model tells 1/μ no better than this, so no image is taken to lie right on a critical curve. */
    private static final double LEAST_INVERSE_MAGNIFICATION = 0.04;

    static Ray of(Point position, LensField best, List<LensField> drawn) {
        return new Ray(
                position,
                best,
                List.of(departures(drawn, LensField::deflectionX), departures(drawn, LensField::deflectionY)));
    }

    private static double[] departures(List<LensField> drawn, ToDoubleFunction<LensField> part) {
        double[] values = drawn.stream().mapToDouble(part).toArray();
        double mean = StatUtils.mean(values);
        Arrays.setAll(values, draw -> (values[draw] - mean) / Math.sqrt(values.length));
        return values;
    }

    /** The distance ratio is the source's D_ls/D_s over the reference's. */
    Point source(double ratio) {
        return position.minus(field.deflection().times(ratio));
    }

    /** The mean square of the deflection's error. */
    double variance() {
        return departures.stream().mapToDouble(part -> Vectors.dot(part, part)).sum();
    }

    /** The same of the difference from another ray's deflection, along a unit vector. */
    double varianceFrom(Ray other, Point along) {
        double[] ownX = departures.get(0);
        double[] ownY = departures.get(1);
        double[] otherX = other.departures.get(0);
        double[] otherY = other.departures.get(1);
        double sum = 0;
        for (int draw = 0; draw < ownX.length; draw++) {
            double apart = along.x() * (ownX[draw] - otherX[draw]) + along.y() * (ownY[draw] - otherY[draw]);
            sum += apart * apart;
        }
        return sum;
    }

    double inverseMagnification(double ratio) {
        double exact = field.times(ratio).inverseMagnification();
        return Math.sqrt(exact * exact + LEAST_INVERSE_MAGNIFICATION * LEAST_INVERSE_MAGNIFICATION);
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The line of sight through one point of the picture: what the best lens does to it, and how the drawn lenses differ.
 * Fields are for a source at the model's reference redshift.
 *
 * @param alongX the drawn deflections less their mean. Their squares add up to the squared scale of a Student's t with their variance.
 */
record Ray(Point position, LensField field, double[] alongX, double[] alongY) {
    /** A model tells 1/μ no better than this, so no image is taken to lie right on a critical curve. */
    private static final double LEAST_INVERSE_MAGNIFICATION = 0.04;

    static List<Ray> through(MassModel model, List<Point> points) {
        LensField[][] drawn = model.draws().seenBy(1).fieldsAt(points);
        Lens best = model.lensFor(1);
        return IntStream.range(0, points.size())
                .mapToObj(i -> of(points.get(i), best.at(points.get(i)), draw -> drawn[draw][i], drawn.length))
                .toList();
    }

    static Ray of(Point position, LensField best, IntFunction<LensField> drawn, int draws) {
        double[] alongX = departures(draw -> drawn.apply(draw).deflectionX(), draws);
        double[] alongY = departures(draw -> drawn.apply(draw).deflectionY(), draws);
        return new Ray(position, best, alongX, alongY);
    }

    private static double[] departures(IntToDoubleFunction drawn, int draws) {
        double[] values = IntStream.range(0, draws).mapToDouble(drawn).toArray();
        double mean = StatUtils.mean(values);
        double share = Math.sqrt((1 - 2 / RayBundle.DEGREES) / draws);
        Arrays.setAll(values, draw -> (values[draw] - mean) * share);
        return values;
    }

    /** The distance ratio is the source's D_ls/D_s over the reference's. */
    Point source(double ratio) {
        return position.minus(field.deflection().times(ratio));
    }

    /** The squared scale of the deflection's error. */
    double variance() {
        return Vectors.dot(alongX, alongX) + Vectors.dot(alongY, alongY);
    }

    /** The same of the difference from another ray's deflection, along a unit vector. */
    double varianceFrom(Ray other, Point along) {
        double sum = 0;
        for (int draw = 0; draw < alongX.length; draw++) {
            double apart =
                    along.x() * (alongX[draw] - other.alongX[draw]) + along.y() * (alongY[draw] - other.alongY[draw]);
            sum += apart * apart;
        }
        return sum;
    }

    double inverseMagnification(double ratio) {
        double exact = field.times(ratio).inverseMagnification();
        return Math.sqrt(exact * exact + LEAST_INVERSE_MAGNIFICATION * LEAST_INVERSE_MAGNIFICATION);
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The line of sight through one point of the picture: what the best lens does to it, and how the drawn lenses differ.
 * Fields are for a source at the model's reference redshift.
 *
 * @param departures of the drawn deflections from their mean, along x and along y, over the root of their number
 */
record Ray(Point position, LensField field, List<RealVector> departures) {
    /** A model tells 1/μ no better than this, so no image is taken to lie right on a critical curve. */
    private static final double LEAST_INVERSE_MAGNIFICATION = 0.04;

    static Ray of(Point position, LensField best, List<LensField> drawn) {
        return new Ray(
                position,
                best,
                List.of(departures(drawn, LensField::deflectionX), departures(drawn, LensField::deflectionY)));
    }

    private static RealVector departures(List<LensField> drawn, ToDoubleFunction<LensField> part) {
        double[] values = drawn.stream().mapToDouble(part).toArray();
        return new ArrayRealVector(values).mapSubtract(StatUtils.mean(values)).mapDivide(Math.sqrt(values.length));
    }

    /** The distance ratio is the source's D_ls/D_s over the reference's. */
    Point source(double ratio) {
        return position.minus(field.deflection().times(ratio));
    }

    /** The mean square of the deflection's error. */
    double variance() {
        return departures.stream().mapToDouble(part -> part.dotProduct(part)).sum();
    }

    double inverseMagnification(double ratio) {
        return Math.hypot(field.times(ratio).inverseMagnification(), LEAST_INVERSE_MAGNIFICATION);
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The line of sight through one point of the picture: what the best lens does to it, and how the drawn lenses differ.
 * Fields are for a source at the model's reference redshift.
 *
 * @param departures of the drawn deflections from their mean, along x and along y, over the root of their number
 * @param determinantSpread of (−2κ, κ² − γ²), the coefficients of the Jacobian's determinant in the distance ratio
 */
record Ray(Point position, LensField field, double[][] departures, Covariance determinantSpread) {
    static Ray of(Point position, LensField best, List<LensField> drawn) {
        Point mean = Point.mean(drawn.stream().map(LensField::deflection).toList());
        double[][] departures = new double[2][drawn.size()];
        for (int draw = 0; draw < drawn.size(); draw++) {
            departures[0][draw] = (drawn.get(draw).deflectionX() - mean.x()) / Math.sqrt(drawn.size());
            departures[1][draw] = (drawn.get(draw).deflectionY() - mean.y()) / Math.sqrt(drawn.size());
        }
        List<Point> coefficients = drawn.stream()
                .map(field -> new Point(
                        -2 * field.convergence(), Math.pow(field.convergence(), 2) - Math.pow(field.shear(), 2)))
                .toList();
        return new Ray(position, best, departures, Covariance.of(coefficients));
    }

    /** The distance ratio is the source's D_ls/D_s over the reference's. */
    Point source(double ratio) {
        return position.minus(field.deflection().times(ratio));
    }

    /** The mean square of the deflection's error. */
    double variance() {
        return Stream.of(departures)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
    }

    /** The root mean square of 1/μ over the lenses, which unlike the best lens's is not 0 on a critical curve. */
    double inverseMagnification(double ratio) {
        return Math.hypot(field.times(ratio).inverseMagnification(), determinantError(ratio));
    }

    /** Of ln μ. */
    double magnificationError(double ratio) {
        return determinantError(ratio) / inverseMagnification(ratio);
    }

    private double determinantError(double ratio) {
        Point powers = new Point(ratio, ratio * ratio);
        return Math.sqrt(Math.max(1e-6, powers.dot(determinantSpread.apply(powers))));
    }
}

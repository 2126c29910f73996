package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.List;

/**
 * The lens's error across one image, as a cubic potential: a shift, a convergence, two shears and four flexions. Without it the images
 * disagree, and the source comes out as streaks, one from each. Lengths are in the catalog's units.
 *
 * @param length how far the image's light lies from its listed position
 * @param jacobian of the lens equation at that position
 * @param shifts the σ of the shift along each of its two principal axes
 * @param bendError the σ of the convergence and of each shear
 * @param terms how much there is of each, in its σ
 */
record Warp(double length, Covariance jacobian, List<Point> shifts, double bendError, double[] terms) {
    static final int TERMS = 9;

    /** As many as {@link #ofTheWholeSource} gives. */
    static final int WAYS_OF_THE_SOURCE = 5;

    /** By what share of its σ the error of the convergence changes over the length. */
    private static final double FLEXION = 0.25;

    /** Of the shift's usual σ: what is left of it however much the lens magnifies, since an arc's middle is hard to mark. */
    private static final double LEAST_SHIFT = 0.3;

    /** With no terms yet. A listed position's error shrinks on its way to the source as the image does. */
    static Warp none(double length, LensField field, double positionError, double bendError) {
        double focus = 1 - field.convergence();
        Covariance jacobian = new Covariance(focus - field.shear1(), -field.shear2(), focus + field.shear1());
        Ellipse error = Covariance.round(positionError)
                .through(jacobian::apply)
                .plus(Covariance.round(LEAST_SHIFT * positionError))
                .ellipse(Point.ORIGIN);
        List<Point> shifts = List.of(
                Point.polar(error.a(), error.angleRad()), Point.polar(error.b(), error.angleRad() + Math.PI / 2));
        return new Warp(length, jacobian, shifts, bendError, new double[TERMS]);
    }

    /** The step in the source plane that one σ of a term gives to the ray at an offset from the listed position. */
    Point term(int term, Point offset) {
        double x = offset.x();
        double y = offset.y();
        double flexion = FLEXION * bendError / length;
        return switch (term) {
            case 0, 1 -> shifts.get(term);
            case 2 -> new Point(x, y).times(bendError);
            case 3 -> new Point(x, -y).times(bendError);
            case 4 -> new Point(y, x).times(bendError);
            case 5 -> new Point(3 * x * x + y * y, 2 * x * y).times(flexion / 2);
            case 6 -> new Point(2 * x * y, x * x + 3 * y * y).times(flexion / 2);
            case 7 -> new Point(x * x - y * y, -2 * x * y).times(flexion);
            default -> new Point(2 * x * y, x * x - y * y).times(flexion);
        };
    }

    /** The sum of so much of each term. */
    Point stepOf(double[] amounts, Point offset) {
        Point sum = Point.ORIGIN;
        for (int term = 0; term < TERMS; term++) {
            sum = sum.plus(term(term, offset).times(amounts[term]));
        }
        return sum;
    }

    Warp plus(double[] amounts) {
        double[] sum = terms.clone();
        Vectors.blend(sum, 1, amounts, 1);
        return new Warp(length, jacobian, shifts, bendError, sum);
    }

    /** The first terms that would move the whole source along each axis, enlarge it, and shear it in each of two ways. */
    List<double[]> ofTheWholeSource() {
        double focus = (jacobian.xx() + jacobian.yy()) / 2 / bendError;
        double shear1 = (jacobian.xx() - jacobian.yy()) / 2 / bendError;
        double shear2 = jacobian.xy() / bendError;
        return List.of(
                shifts.stream()
                        .mapToDouble(shift -> shift.x() / shift.dot(shift))
                        .toArray(),
                shifts.stream()
                        .mapToDouble(shift -> shift.y() / shift.dot(shift))
                        .toArray(),
                new double[] {0, 0, focus, shear1, shear2},
                new double[] {0, 0, shear1, focus, 0},
                new double[] {0, 0, shear2, 0, focus});
    }
}

package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;

/** A thin lens, as it acts on a source at one distance. */
public interface Lens {
    double potential(Point at);

    /** Adds this lens's deflection and its gradient at (x, y). It allocates nothing, so long sums are quick. */
    void addTo(Derivatives sum, double x, double y);

    /** The same at many points, each with a sum of its own. */
    default void addTo(Derivatives[] sums, double[] xs, double[] ys) {
        for (int i = 0; i < sums.length; i++) {
            addTo(sums[i], xs[i], ys[i]);
        }
    }

    default Derivatives[] at(double[] xs, double[] ys) {
        Derivatives[] sums = new Derivatives[xs.length];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = new Derivatives();
        }
        addTo(sums, xs, ys);
        return sums;
    }

    /**
     * Adds the first and second derivatives of its convergence, after smoothing by a Gaussian with this σ. Only the lenses that
     * the halo fit is made of have them.
     */
    default void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        throw new UnsupportedOperationException(getClass().getSimpleName() + " has no smoothed form.");
    }

    /**
     * A number that no third derivative of the potential exceeds, in any direction, anywhere in a disc; infinite if
     * the disc holds a singularity. With it the solver can prove that a region holds no image, or only one.
     */
    double thirdDerivativeBound(double x, double y, double radius);

    /** At least how far from a point the potential's Taylor series about it converges; 0 if that is not known. */
    default double smoothReach(Point at) {
        return 0;
    }

    /**
     * The image of a source that Newton's method finds from a point near it, in steps no longer than the given one. The
     * efficiency is as in {@link LensSolver#solve}.
     */
    default Optional<Point> imageNear(Point start, Point source, double efficiency, double longestStep) {
        Point position = start;
        Point step = Point.ORIGIN;
        double leastMiss = Double.POSITIVE_INFINITY;
        for (int count = 0; count < 20; count++) {
            Point trial = position.plus(step);
            LensField field = at(trial).times(efficiency);
            Point miss = source.minus(field.sourceOf(trial));
            if (miss.length() < leastMiss) {
                position = trial;
                leastMiss = miss.length();
                step = field.imageShift(miss);
                if (step.length() < 1e-3 * longestStep) {
                    return Optional.of(position.plus(step));
                }
                step = step.times(Math.min(1, longestStep / step.length()));
            } else if (step.length() < 1e-2 * longestStep) {
                // It has run up against a critical curve, beyond which the source has no image.
                break;
            } else {
                step = step.times(0.3);
            }
        }
        return Optional.empty();
    }

    default LensField at(Point point) {
        Derivatives sum = new Derivatives();
        addTo(sum, point.x(), point.y());
        return sum.toField();
    }
}

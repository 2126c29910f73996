package fiji.plugin.fsq.halo.fit;

/**
 * A cost at one point, with what a {@link Descent} needs to lower it. Steps count in the sigmas of the parameters' priors.
 *
 * @param <T> the same kind of cost, at any point
 */
public interface LeastSquares<T> {
    /** −2 ln(posterior), but for a constant. */
    double cost();

    /** Minus half the gradient of the cost. */
    double[] downhill();

    /** Half the cost's second derivatives after Gauss and Newton, as the lower parts of the matrix's columns. */
    double[][] hessian();

    T movedBy(double[] step);
}

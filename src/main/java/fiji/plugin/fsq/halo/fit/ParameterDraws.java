package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.likelihood.Residuals;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Draws a mode's parameters, as the best fit to data and priors that were shaken by their own errors. The valleys of the cost are
 * curved, so a few more steps bring the rows back to where the linear one meant them to be.
 */
final class ParameterDraws {
    private static final int STRAIGHTENING_STEPS = 2;

    /** The mean square of such a step, in σ of each parameter, that is not worth taking: a draw itself has 1. */
    private static final double STRAIGHT_ENOUGH = 0.1;

    private final Objective best;
    private final Cholesky precision;

    /** For each parameter, the weights by which the rows pull it downhill. With them, no step needs the rows' large covariance. */
    private final double[][] pulls;

    /** The same for a step in the parameters, by what it changes in the rows to first order. */
    private final double[][] pullsOfStep;

    private final double[] pullAtBest;

    ParameterDraws(Mode mode) {
        best = mode.objective();
        precision = mode.parameterPrecision();
        double[][] white = best.whiteDerivatives();
        pulls = Stream.of(white)
                .map(column -> best.covariance()
                        .unwhitenTransposed(DoubleStream.of(column)
                                .map(slope -> -best.precision() * slope)
                                .toArray()))
                .toArray(double[][]::new);
        pullsOfStep = Stream.of(white)
                .map(column -> best.downhill(column, new double[white.length], 0))
                .toArray(double[][]::new);
        pullAtBest = Vectors.dots(pulls, best.residuals().rows(), 0);
    }

    /** With the data's errors at this scatter. */
    Residuals draw(double scatter, RandomGenerator random) {
        double[] step = precision.solve(best.downhill(
                normals(best.likelihood().rows(), scatter, random),
                normals(pulls.length, 1, random),
                random.nextGaussian()));
        double[] meant = pullAtBest.clone();
        Vectors.add(meant, pullsOfStep, step);
        Residuals drawn = new Residuals(best.noise(), best.model().movedBy(step));
        double[] back = whiteStepTo(meant, drawn);
        for (int turn = 0;
                turn < STRAIGHTENING_STEPS && Vectors.dot(back, back) > STRAIGHT_ENOUGH * back.length;
                turn++) {
            Residuals straighter =
                    new Residuals(best.noise(), drawn.model().movedBy(precision.unwhitenTransposed(back.clone())));
            double[] left = whiteStepTo(meant, straighter);
            if (!(Vectors.dot(left, left) < Vectors.dot(back, back))) {
                break;
            }
            drawn = straighter;
            back = left;
        }
        return drawn;
    }

    /** In σ of the parameters. */
    private double[] whiteStepTo(double[] meantPull, Residuals from) {
        double[] excess = Vectors.dots(pulls, from.rows(), 0);
        Vectors.blend(excess, 1, meantPull, -1);
        return precision.whiten(excess);
    }

    static double[] normals(int count, double sigma, RandomGenerator random) {
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = sigma * random.nextGaussian();
        }
        return values;
    }
}

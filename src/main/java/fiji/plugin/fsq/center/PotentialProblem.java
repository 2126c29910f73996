package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Sample;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem.Evaluation;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.util.Pair;

/** The robust least-squares problem of an elliptical potential, for systems whose positions are of order one. */
final class PotentialProblem {
    /** The profile of a typical cluster near its Einstein radius: rising, and flattening outward as NFW does. */
    static final double USUAL_SLOPE = 0.25;

    static final double USUAL_BEND = -0.15;

    /** How far the profile may stray from the usual one for the cost of one typical residual. */
    enum Profile {
        RIGID(1e-7),
        /** Clean data choose their own; a structured cluster, whose residuals are far from independent, does not. */
        HELD(0.01),
        FREE(1);

        private final double freedom;

        Profile(double freedom) {
            this.freedom = freedom;
        }
    }

    /** The Cauchy loss halves a system's weight at this multiple of the median variance. */
    private static final double CAUCHY_WIDTH = 0.5;

    private static final double MAX_ELLIPTICITY = 0.85;
    private static final double MAX_PROFILE = 0.8;
    private static final double LEAST_VARIANCE = 1e-14;
    private static final double DERIVATIVE_STEP = 1e-7;
    private static final int PARAMETERS = 6;

    private final List<double[]> systems;
    private final UnaryOperator<Point> nearestAllowedCenter;
    private final int coordinates;

    PotentialProblem(List<List<Point>> systems, UnaryOperator<Point> nearestAllowedCenter) {
        this.systems = systems.stream()
                .map(images -> images.stream()
                        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
                        .toArray())
                .toList();
        this.nearestAllowedCenter = nearestAllowedCenter;
        coordinates = this.systems.stream().mapToInt(images -> images.length).sum();
    }

    /** Each system's source position and strength use up three of its coordinates. */
    int constraints() {
        return coordinates - 3 * systems.size();
    }

    /** Each system's squared misses for each of its constraints. */
    double[] variances(BentPowerLaw potential) {
        return systems.stream()
                .mapToDouble(images -> {
                    double[] misses = new double[images.length];
                    potential.sourcePlaneMisses(images, misses);
                    double squares = 0;
                    for (double miss : misses) {
                        squares += miss * miss;
                    }
                    return Math.max(LEAST_VARIANCE, squares / (images.length - 3));
                })
                .toArray();
    }

    double typicalVariance(BentPowerLaw potential) {
        return Sample.of(variances(potential)).median();
    }

    /** One round: systems are weighted as a Cauchy loss asks, by how they fit now, and the weighted fit is solved. */
    BentPowerLaw improve(BentPowerLaw start, Profile profile, int maxSteps) {
        Round round = new Round(start, profile);
        Evaluation optimum = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-7)
                .withParameterRelativeTolerance(1e-7)
                .withInitialStepBoundFactor(1)
                .optimize(new LeastSquaresBuilder()
                        .start(start.parameters())
                        .model(round)
                        .lazyEvaluation(true)
                        .target(new double[coordinates + 2])
                        .parameterValidator(this::withinBounds)
                        .checker((step, before, after) -> step >= maxSteps)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .maxIterations(Integer.MAX_VALUE)
                        .build());
        return BentPowerLaw.of(optimum.getPoint().toArray());
    }

    Optional<Covariance> centerCovariance(BentPowerLaw optimum, Profile profile) {
        Pair<RealVector, RealMatrix> linear =
                new Round(optimum, profile).value(new ArrayRealVector(optimum.parameters()));
        double variance = Math.pow(linear.getFirst().getNorm(), 2) / Math.max(1, constraints() - 4);
        try {
            RealMatrix curvature = linear.getSecond().transpose().multiply(linear.getSecond());
            RealMatrix inverse = MatrixUtils.inverse(curvature, 1e-14);
            return Optional.of(new Covariance(inverse.getEntry(0, 0), inverse.getEntry(0, 1), inverse.getEntry(1, 1))
                            .times(variance))
                    .filter(Covariance::spansThePlane);
        } catch (SingularMatrixException undetermined) {
            return Optional.empty();
        }
    }

    private RealVector withinBounds(RealVector parameters) {
        BentPowerLaw trial = BentPowerLaw.of(parameters.toArray());
        return new ArrayRealVector(new BentPowerLaw(
                        nearestAllowedCenter.apply(trial.center()),
                        trial.ellipticity()
                                .times(Math.min(
                                        1, MAX_ELLIPTICITY / trial.ellipticity().length())),
                        Math.max(-MAX_PROFILE, Math.min(MAX_PROFILE, trial.slope())),
                        Math.max(-MAX_PROFILE, Math.min(MAX_PROFILE, trial.bend())))
                .parameters());
    }

    /** The residuals under fixed weights: all systems' misses, then the profile's two departures from the usual. */
    private final class Round implements ValueAndJacobianFunction {
        private final double[] weights;
        private final double profileWeight;
        private final double[][] misses = systems.stream().map(double[]::clone).toArray(double[][]::new);

        Round(BentPowerLaw current, Profile profile) {
            double[] variances = variances(current);
            double typical = Sample.of(variances).median();
            weights = Arrays.stream(variances)
                    .map(variance -> Math.sqrt((CAUCHY_WIDTH + 1) / (CAUCHY_WIDTH + variance / typical)))
                    .toArray();
            profileWeight = Math.sqrt(typical) / profile.freedom;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector at) {
            return new Pair<>(computeValue(at.toArray()), computeJacobian(at.toArray()));
        }

        @Override
        public RealVector computeValue(double[] at) {
            return new ArrayRealVector(residuals(at), false);
        }

        @Override
        public RealMatrix computeJacobian(double[] at) {
            double[] value = residuals(at);
            double[][] jacobian = new double[value.length][PARAMETERS];
            for (int column = 0; column < PARAMETERS; column++) {
                double[] nudged = at.clone();
                nudged[column] += DERIVATIVE_STEP;
                double[] changed = residuals(nudged);
                for (int row = 0; row < value.length; row++) {
                    jacobian[row][column] = (changed[row] - value[row]) / DERIVATIVE_STEP;
                }
            }
            return new Array2DRowRealMatrix(jacobian, false);
        }

        private double[] residuals(double[] parameters) {
            BentPowerLaw potential = BentPowerLaw.of(parameters);
            double[] residuals = new double[coordinates + 2];
            int row = 0;
            for (int system = 0; system < weights.length; system++) {
                potential.sourcePlaneMisses(systems.get(system), misses[system]);
                for (double miss : misses[system]) {
                    residuals[row++] = weights[system] * miss;
                }
            }
            residuals[row] = profileWeight * (potential.slope() - USUAL_SLOPE);
            residuals[row + 1] = profileWeight * (potential.bend() - USUAL_BEND);
            return residuals;
        }
    }
}

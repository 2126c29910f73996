package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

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
    private static final double[] DAMPINGS = {0, 1e-3, 1e-2, 0.1, 1, 10, 100, 1e4};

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
        return new Median().evaluate(variances(potential));
    }

    /** One round: systems are weighted as a Cauchy loss asks, by how they fit now, and the weighted fit is solved. */
    BentPowerLaw improve(BentPowerLaw start, Profile profile, int maxSteps) {
        Round round = new Round(start, profile);
        BentPowerLaw reached = start;
        for (int step = 0; step < maxSteps; step++) {
            Optional<BentPowerLaw> next = round.stepFrom(reached);
            if (next.isEmpty()) {
                break;
            }
            reached = next.get();
        }
        return reached;
    }

    Optional<Covariance> centerCovariance(BentPowerLaw optimum, Profile profile) {
        Round round = new Round(optimum, profile);
        double[] residuals = round.residuals(optimum);
        double variance = Vectors.dot(residuals, residuals) / Math.max(1, constraints() - 4);
        Cholesky curvature = curvature(round.derivatives(optimum, residuals), 0);
        double[] alongX = curvature.solve(new double[] {1, 0, 0, 0, 0, 0});
        double[] alongY = curvature.solve(new double[] {0, 1, 0, 0, 0, 0});
        return Optional.of(new Covariance(alongX[0], alongX[1], alongY[1]).times(variance))
                .filter(Covariance::spansThePlane);
    }

    /** Of the squared residuals, after Gauss and Newton, with its diagonal raised by a share. */
    private static Cholesky curvature(double[][] derivatives, double damping) {
        double[][] columns = new double[PARAMETERS][];
        for (int k = 0; k < PARAMETERS; k++) {
            columns[k] = Vectors.dots(derivatives, derivatives[k], 0);
            columns[k][k] *= 1 + damping;
        }
        return Cholesky.of(columns);
    }

    private BentPowerLaw withinBounds(BentPowerLaw trial) {
        return new BentPowerLaw(
                nearestAllowedCenter.apply(trial.center()),
                trial.ellipticity()
                        .times(Math.min(1, MAX_ELLIPTICITY / trial.ellipticity().length())),
                Math.max(-MAX_PROFILE, Math.min(MAX_PROFILE, trial.slope())),
                Math.max(-MAX_PROFILE, Math.min(MAX_PROFILE, trial.bend())));
    }

    /** The residuals under fixed weights: all systems' misses, then the profile's two departures from the usual. */
    private final class Round {
        private final double[] weights;
        private final double profileWeight;
        private final double[][] misses = systems.stream().map(double[]::clone).toArray(double[][]::new);

        Round(BentPowerLaw current, Profile profile) {
            double[] variances = variances(current);
            double typical = new Median().evaluate(variances);
            weights = Arrays.stream(variances)
                    .map(variance -> Math.sqrt((CAUCHY_WIDTH + 1) / (CAUCHY_WIDTH + variance / typical)))
                    .toArray();
            profileWeight = Math.sqrt(typical) / profile.freedom;
        }

        /** One step of Levenberg and Marquardt's method, damped no more than it must be; empty if none lowers the cost. */
        Optional<BentPowerLaw> stepFrom(BentPowerLaw start) {
            double[] residuals = residuals(start);
            double[][] derivatives = derivatives(start, residuals);
            double[] uphill = Vectors.dots(derivatives, residuals, 0);
            for (double damping : DAMPINGS) {
                double[] moved = start.parameters();
                Vectors.blend(moved, 1, curvature(derivatives, damping).solve(uphill.clone()), -1);
                BentPowerLaw trial = withinBounds(BentPowerLaw.of(moved));
                double[] left = residuals(trial);
                if (Vectors.dot(left, left) < Vectors.dot(residuals, residuals)) {
                    return Optional.of(trial);
                }
            }
            return Optional.empty();
        }

        /** Of the residuals, by each parameter. */
        double[][] derivatives(BentPowerLaw at, double[] residuals) {
            double[][] derivatives = new double[PARAMETERS][];
            for (int k = 0; k < PARAMETERS; k++) {
                double[] nudged = at.parameters();
                nudged[k] += DERIVATIVE_STEP;
                derivatives[k] = residuals(BentPowerLaw.of(nudged));
                Vectors.blend(derivatives[k], 1 / DERIVATIVE_STEP, residuals, -1 / DERIVATIVE_STEP);
            }
            return derivatives;
        }

        double[] residuals(BentPowerLaw potential) {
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

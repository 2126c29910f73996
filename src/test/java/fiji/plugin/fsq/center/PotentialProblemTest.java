package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.center.PotentialProblem.Profile;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The problem's own steps, against the optimizer of Commons Math on the same weighted residuals. */
class PotentialProblemTest {
    private static final int QUADS = 9;
    private static final BentPowerLaw START = new BentPowerLaw(new Point(0.3, -0.3), new Point(0.01, 0), 0.25, -0.15);

    private final List<List<Point>> systems = new ExactLens(new Point(12, -7), 0.6, 0.8)
            .catalog(QUADS, 0.5, 1).systems().stream()
                    .map(system -> system.positions().stream()
                            .map(image -> image.times(0.01))
                            .toList())
                    .toList();
    private final PotentialProblem problem = new PotentialProblem(systems, UnaryOperator.identity());

    @Test
    void aRoundEndsAtTheLeastSquares() {
        double[] expected = optimumWeightedAt(START).getPoint().toArray();

        assertThat(problem.improve(START, Profile.FREE, 100).parameters()).containsExactly(expected, within(1e-6));
    }

    @Test
    void theCentersCovarianceIsTheInverseCurvatureTimesTheResidualsVariance() {
        BentPowerLaw settled = START;
        for (int round = 0; round < 100; round++) {
            settled = problem.improve(settled, Profile.FREE, 5);
        }
        Optimum optimum = optimumWeightedAt(settled);
        int degreesOfFreedom = QUADS * (8 - 3) - 4;
        RealMatrix expected =
                optimum.getCovariances(1e-14).scalarMultiply(Math.pow(optimum.getCost(), 2) / degreesOfFreedom);

        Covariance covariance = problem.centerCovariance(settled, Profile.FREE).orElseThrow();

        assertThat(covariance.xx()).isCloseTo(expected.getEntry(0, 0), withinPercentage(0.1));
        assertThat(covariance.xy()).isCloseTo(expected.getEntry(0, 1), withinPercentage(0.1));
        assertThat(covariance.yy()).isCloseTo(expected.getEntry(1, 1), withinPercentage(0.1));
    }

    private Optimum optimumWeightedAt(BentPowerLaw start) {
        double[] variances = problem.variances(start);
        return new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(start.parameters())
                        .model(at -> residuals(at, variances), at -> centralDifferences(at, variances))
                        .target(new double[8 * QUADS + 2])
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build());
    }

    /** A system of the median variance has weight 1, and one that fits exactly has 3. */
    private double[] residuals(double[] parameters, double[] variances) {
        BentPowerLaw potential = BentPowerLaw.of(parameters);
        double median = StatUtils.percentile(variances, 50);
        DoubleStream weighted = IntStream.range(0, QUADS).boxed().flatMapToDouble(system -> {
            double[] images = systems.get(system).stream()
                    .flatMapToDouble(image -> DoubleStream.of(image.x(), image.y()))
                    .toArray();
            double[] misses = new double[images.length];
            potential.sourcePlaneMisses(images, misses);
            return Arrays.stream(misses).map(miss -> miss * Math.sqrt(3 / (1 + 2 * variances[system] / median)));
        });
        DoubleStream departures = DoubleStream.of(
                potential.slope() - PotentialProblem.USUAL_SLOPE, potential.bend() - PotentialProblem.USUAL_BEND);
        return DoubleStream.concat(weighted, departures.map(departure -> departure * Math.sqrt(median)))
                .toArray();
    }

    private double[][] centralDifferences(double[] parameters, double[] variances) {
        double step = 1e-5;
        RealMatrix jacobian = MatrixUtils.createRealMatrix(8 * QUADS + 2, parameters.length);
        for (int k = 0; k < parameters.length; k++) {
            double[] nudged = parameters.clone();
            nudged[k] += step;
            RealVector above = MatrixUtils.createRealVector(residuals(nudged, variances));
            nudged[k] -= 2 * step;
            RealVector below = MatrixUtils.createRealVector(residuals(nudged, variances));
            jacobian.setColumnVector(k, above.subtract(below).mapDivide(2 * step));
        }
        return jacobian.getData();
    }
}

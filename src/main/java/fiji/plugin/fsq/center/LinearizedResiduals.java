package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** One residual a quad, and its gradient with respect to the center: all that first-order errors need. */
final class LinearizedResiduals {

    private static final double GRADIENT_STEP = 1e-3;

    private final double[] residuals;
    private final Point[] gradients;
    private final Covariance curvature;

    <T> LinearizedResiduals(
            List<T> sources, Point center, double einsteinRadius, ToDoubleBiFunction<T, Point> residual) {
        double step = GRADIENT_STEP * einsteinRadius;
        residuals = new double[sources.size()];
        gradients = new Point[sources.size()];
        Covariance sum = Covariance.ZERO;
        for (int i = 0; i < residuals.length; i++) {
            T source = sources.get(i);
            residuals[i] = residual.applyAsDouble(source, center);
            gradients[i] = gradient(at -> residual.applyAsDouble(source, at), center, step);
            sum = sum.plus(Covariance.along(gradients[i]));
        }
        curvature = sum;
    }

    private static Point gradient(ToDoubleFunction<Point> function, Point at, double step) {
        Point right = new Point(step, 0);
        Point up = new Point(0, step);
        return new Point(
                        function.applyAsDouble(at.plus(right)) - function.applyAsDouble(at.minus(right)),
                        function.applyAsDouble(at.plus(up)) - function.applyAsDouble(at.minus(up)))
                .times(0.5 / step);
    }

    List<Double> residuals() {
        return Arrays.stream(residuals).boxed().toList();
    }

    /** The center's covariance if the root mean square of the residuals were 1. */
    Optional<Covariance> sensitivity() {
        if (residuals.length <= 2 || !curvature.spansThePlane()) {
            return Optional.empty();
        }

        return Optional.of(curvature.inverse().times(residuals.length / (residuals.length - 2.0)));
    }

    /** How far the center moves without this source. */
    double pull(int source) {
        Covariance others = curvature.plus(Covariance.along(gradients[source]).times(-1));
        return others.inverse()
                .apply(gradients[source].times(residuals[source]))
                .length();
    }
}

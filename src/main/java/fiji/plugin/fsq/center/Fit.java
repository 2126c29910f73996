package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * One estimator's answer, before its errors are modeled.
 *
 * @param formal the center's covariance if the residuals were independent; empty where the data leave none to judge by
 * @param misfit the typical residual as a length, which gauges substructure
 * @param residuals one for each source, in a unit that they share
 * @param rivals other minima that are nearly as deep, deepest first
 */
public record Fit(Pose pose, Optional<Covariance> formal, double misfit, List<Double> residuals, List<Minimum> rivals) {
    public Fit {
        residuals = List.copyOf(residuals);
        rivals = List.copyOf(rivals);
    }

    public Point center() {
        return pose.center();
    }
}

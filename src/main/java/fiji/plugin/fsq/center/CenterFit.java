package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * One estimator's answer, before its errors are modeled.
 *
 * @param sensitivity the center's covariance for independent residuals of unit length; empty where the data leave no
 *     residual to judge by, or do not fix the center
 * @param scatter the size of this estimator's residuals, as a length
 * @param misfit the best gauge of substructure that the data offer, as a length
 * @param residuals one for each source, in a unit that they share
 * @param rivals other minima that are nearly as deep, deepest first
 */
public record CenterFit(
        ClusterPose pose,
        Optional<Covariance> sensitivity,
        double scatter,
        double misfit,
        List<Double> residuals,
        List<Minimum> rivals) {
    public CenterFit {
        residuals = List.copyOf(residuals);
        rivals = List.copyOf(rivals);
    }

    public Point center() {
        return pose.center();
    }

    public Optional<ErrorBasis> errorBasis() {
        return sensitivity.map(unit -> new ErrorBasis(center(), unit, misfit, residuals.size()));
    }

    /** The center's covariance if the residuals were independent. */
    public Optional<Covariance> formal() {
        return sensitivity.map(unit -> unit.times(scatter * scatter));
    }
}

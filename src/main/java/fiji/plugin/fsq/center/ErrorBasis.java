package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;

/**
 * What a center's calibrated ellipses are made from.
 *
 * @param sensitivity the center's covariance for residuals of unit length
 * @param misfit the best gauge of substructure that the data offer, as a length
 * @param sources how many quads the data are worth; at least 3
 */
public record ErrorBasis(Point center, Covariance sensitivity, double misfit, int sources) {
    /** With a round term of this many misfits; empty if it does not span the plane. */
    public Optional<Ellipse> oneSigma(double shift) {
        return Optional.of(sensitivity.plus(Covariance.round(shift)).times(misfit * misfit))
                .filter(Covariance::spansThePlane)
                .map(covariance -> covariance.ellipse(center));
    }
}

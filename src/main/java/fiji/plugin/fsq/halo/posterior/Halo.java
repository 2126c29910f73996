package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.ErrorBasis;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Clump;
import fiji.plugin.fsq.halo.fit.HaloCensus;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.Optional;

/**
 * One clump of a cluster's mass, in catalog units.
 *
 * @param strength the deflection that it causes near the cluster's Einstein radius, for a source at redshift 2.5
 * @param share its strength over the main halo's
 */
public record Halo(
        EllipticalShape shape, ErrorBasis errorBasis, Optional<ErrorEllipses> ellipses, double strength, double share) {
    /** In the fit's unit: subhalos near a center shift it in a way that no number of images shows. */
    private static final double LEAST_ERROR = 0.007;

    private static final int ROWS_PER_QUAD = 5;

    static Halo of(HaloFit fit, Clump clump, boolean calibrated) {
        Mode best = fit.best();
        FitFrame frame = best.images().frame();
        Point center = frame.toCatalog().apply(clump.peak());
        double misfit =
                frame.unit() * best.nextNoise().scatter() * best.nextNoise().jacobianScale();
        Covariance formal = frame.toCatalog(new HaloCensus(best, fit.rivals(), fit.asCounted())
                .covariance(clump)
                .plus(Covariance.round(LEAST_ERROR)));
        ErrorBasis basis = new ErrorBasis(
                center, formal.times(1 / (misfit * misfit)), misfit, 3 + (int) (best.spareRows() / ROWS_PER_QUAD));
        return new Halo(
                clump.shapeAt(center, frame),
                basis,
                calibrated
                        ? EllipseCalibration.of(Method.HALOS).ellipses(basis)
                        : Optional.of(basis.formal())
                                .filter(Covariance::spansThePlane)
                                .map(spread -> ErrorEllipses.gaussian(center, spread)),
                frame.unit() * clump.strength(),
                clump.strength() / fit.halos().get(0).strength());
    }

    public Point center() {
        return shape.center();
    }
}

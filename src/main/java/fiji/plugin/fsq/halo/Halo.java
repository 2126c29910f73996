package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.center.ErrorBasis;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;

/**
 * One clump of a cluster's mass, in catalog units. Member galaxies are no part of it.
 *
 * @param strength the deflection that it causes near the cluster's Einstein radius, for a source at redshift 2.5
 * @param share its strength over the main halo's
 */
public record Halo(EllipticalShape shape, ErrorBasis errorBasis, double strength, double share) {
    public Point center() {
        return shape.center();
    }
}

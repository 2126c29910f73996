package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.Optional;

/**
 * One clump of a cluster's mass, in catalog units.
 *
 * @param shape of its smooth components, about its center: the peak of all mass, smoothed
 * @param ellipses of the drawn lenses in which it has a peak of its own
 * @param peakProbability their share; in the others its mass only rises toward a stronger halo
 * @param strength the deflection that those components cause near the Einstein radius, for a source at the reference redshift
 * @param share its strength over the main halo's
 * @param dark empty without members, and unless the images place it
 */
public record Halo(
        EllipticalShape shape,
        Optional<ErrorEllipses> ellipses,
        double peakProbability,
        double strength,
        double share,
        Optional<DarkPeak> dark,
        PlacedBy placedBy) {
    public Point center() {
        return shape.center();
    }

    /** Only then is its center a result of lensing. */
    public boolean isPlacedByImages() {
        return placedBy == PlacedBy.IMAGES;
    }
}

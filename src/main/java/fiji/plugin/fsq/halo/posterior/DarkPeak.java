package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The peak of a halo's smoothed mass without the member galaxies.
 *
 * @param galaxy the central one: the marked point, or else the brightest member near the halo
 * @param galaxyListed false if the members plainly lack the central galaxy, whose mass then counts as dark
 */
public record DarkPeak(Point position, Optional<ErrorEllipses> ellipses, Optional<Point> galaxy, boolean galaxyListed) {
    public OptionalDouble galaxyOffset() {
        return galaxy.stream().mapToDouble(position::distanceTo).findFirst();
    }

    /** As {@link ErrorEllipses#sigmasTo}: beyond 2.45, the galaxy is offset at 95%. */
    public OptionalDouble galaxyOffsetSigmas() {
        return galaxy.flatMap(place -> ellipses.map(errors -> errors.sigmasTo(place))).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }
}

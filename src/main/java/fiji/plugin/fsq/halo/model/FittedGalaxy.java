package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.TruncatedEllipsoid;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A {@link FreedGalaxy} as tables and exports state it, with the lengths of {@link TruncatedEllipsoid#of}.
 *
 * @param member the one whose place it takes
 * @param redshift empty if it lies in the cluster
 * @param b as it would be in the cluster's plane, so that the same plane turns it into a velocity dispersion
 */
public record FittedGalaxy(
        GivenPart given,
        Optional<MemberGalaxy> member,
        OptionalDouble redshift,
        EllipticalShape shape,
        double b,
        double core,
        double cut) {
    /** With its mass times a weight. */
    public TruncatedEllipsoid lens(double weight) {
        return TruncatedEllipsoid.of(shape, weight * b, core, cut);
    }
}

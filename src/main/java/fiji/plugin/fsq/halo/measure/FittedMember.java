package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.lens.TruncatedSphere;

/**
 * A member galaxy with its mass in the best lens, for a source at the reference redshift.
 *
 * @param strengthRatio its b over what the scaling relation gives for its luminosity
 */
public record FittedMember(MemberGalaxy galaxy, TruncatedSphere sphere, double strengthRatio) {}

package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;

/** A galaxy of the lensing cluster. Only differences between magnitudes matter. */
public record MemberGalaxy(Point position, double magnitude) {}

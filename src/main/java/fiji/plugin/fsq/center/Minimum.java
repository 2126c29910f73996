package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;

/** A local minimum of a function of position. */
public record Minimum(Point position, double value) {}

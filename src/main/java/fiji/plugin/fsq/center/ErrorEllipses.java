package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Ellipse;

/** The regions that should hold the true center 68% and 95% of the time. */
public record ErrorEllipses(Ellipse at68, Ellipse at95) {}

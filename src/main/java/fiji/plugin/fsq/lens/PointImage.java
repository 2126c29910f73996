package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/**
 * One image of a point source.
 *
 * @param magnification negative for a saddle
 * @param arrivalTime the Fermat potential, in the square of the lens's unit; only differences have a meaning
 */
public record PointImage(Point position, double magnification, ImageType type, double arrivalTime) {}

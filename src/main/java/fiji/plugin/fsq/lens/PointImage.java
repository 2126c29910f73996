package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/**
 * One image of a point source.
 *
 * @param magnification negative for a saddle
 * @param arrivalTime the Fermat potential, in the square of the lens's unit; only differences have a meaning
 */
public record PointImage(Point position, double magnification, ImageType type, double arrivalTime) {
    /** The field is the lens's at the position, times the efficiency. */
    public static PointImage of(Lens lens, Point position, LensField field, Point source, double efficiency) {
        return new PointImage(
                position,
                field.magnification(),
                ImageType.of(field),
                arrivalTime(position, source, efficiency * lens.potential(position)));
    }

    /** Given the lens's potential at the position, for this source. */
    public static double arrivalTime(Point position, Point source, double potential) {
        Point detour = position.minus(source);
        return detour.dot(detour) / 2 - potential;
    }
}

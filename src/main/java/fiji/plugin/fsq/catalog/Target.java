package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;

/**
 * A place whose magnification is wanted, and the redshift of the source that is seen there.
 *
 * @param limit whether the list gives only a bound on the redshift, as in "&gt;6"
 */
public record Target(String id, Point position, OptionalDouble redshift, boolean limit) {
    public Target(String id, Point position, OptionalDouble redshift) {
        this(id, position, redshift, false);
    }

    public Target movedTo(Point newPosition) {
        return new Target(id, newPosition, redshift, limit);
    }
}

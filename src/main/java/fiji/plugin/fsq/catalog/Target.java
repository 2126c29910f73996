package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;

/** A place whose magnification is wanted, and the redshift of the source that is seen there. */
public record Target(String id, Point position, OptionalDouble redshift) {
    public Target movedTo(Point newPosition) {
        return new Target(id, newPosition, redshift);
    }
}

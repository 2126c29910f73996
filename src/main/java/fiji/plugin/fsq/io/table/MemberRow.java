package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;

/**
 * A galaxy as a list gives it, before it is known to be a member.
 *
 * @param line its number, with its file if there are several
 */
public record MemberRow(String line, MemberGalaxy galaxy, StatedRedshift redshift) {
    public Point position() {
        return galaxy.position();
    }

    public double magnitude() {
        return galaxy.magnitude();
    }
}

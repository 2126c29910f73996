package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.StatedRedshift;

/**
 * A galaxy as a list gives it, before it is known to be a member.
 *
 * @param line its number, with its file if there are several
 */
record MemberRow(String line, MemberGalaxy galaxy, StatedRedshift redshift) {
    Point position() {
        return galaxy.position();
    }

    double magnitude() {
        return galaxy.magnitude();
    }
}

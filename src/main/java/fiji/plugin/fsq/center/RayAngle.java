package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Arctangent;
import fiji.plugin.fsq.geometry.Point;

/** The angle between two rays, to rounding. */
final class RayAngle {

    private RayAngle() {}

    /** In [0, π]. */
    static double between(Point one, Point other, Point apex) {
        double ax = one.x() - apex.x();
        double ay = one.y() - apex.y();
        double bx = other.x() - apex.x();
        double by = other.y() - apex.y();
        double dot = ax * bx + ay * by;
        double cross = Math.abs(ax * by - ay * bx);
        if (cross == 0) {
            return Math.atan2(cross, dot);
        }
        double acute = Arctangent.of(cross, Math.abs(dot));
        return dot > 0 ? acute : Math.PI - acute;
    }
}

package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.Limit;
import java.util.Map;

/** Where the user put a halo or a galaxy, in Lenstool's frame, and one σ of that along each axis. */
record GivenPlace(Point center, double errorArcsec) {
    /** The same Gaussian prior that the halo fit had. */
    Map<String, Limit> limits() {
        return Map.of(
                "x_centre", Limit.around(center.x(), errorArcsec), "y_centre", Limit.around(center.y(), errorArcsec));
    }
}

package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.Halo;
import java.util.Optional;

/** A halo with its error ellipses. */
public record HaloEstimate(Halo halo, Optional<ErrorEllipses> ellipses) {
    public Point center() {
        return halo.center();
    }
}

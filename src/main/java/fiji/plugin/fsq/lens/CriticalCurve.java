package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/**
 * A curve of infinite magnification, and vertex for vertex the caustic that it maps to.
 *
 * @param closed false where the curve leaves the region that was traced
 */
public record CriticalCurve(List<Point> points, List<Point> caustic, boolean closed) {
    public CriticalCurve {
        points = List.copyOf(points);
        caustic = List.copyOf(caustic);
    }
}

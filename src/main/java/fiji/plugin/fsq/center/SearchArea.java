package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;

/**
 * Where a center is looked for.
 *
 * @param accuracy the precision wanted, in catalog units
 */
public record SearchArea(Square square, double accuracy) {
    /** Whether a minimum here may be only the square's lowest point, with lower ones outside. */
    public boolean isOnEdge(Point point) {
        return square.depthOf(point) <= Math.min(accuracy, square.radius() * 1e-4);
    }
}

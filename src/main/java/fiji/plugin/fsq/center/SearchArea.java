package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import java.util.List;
import java.util.Optional;

/**
 * Where a center is looked for.
 *
 * @param accuracy the precision wanted, in catalog units
 */
public record SearchArea(Square square, double accuracy) {
    private static final double DEFAULT_ACCURACY = 1e-5;
    private static final double MARGIN = 1.1;

    /** A square that holds all the images, however the catalog is turned, about their mean or the given middle. */
    public static SearchArea holding(List<Point> images, Optional<Point> around) {
        Spread spread = images.isEmpty() ? new Spread(Point.ORIGIN, 0, 0) : Spread.of(images);
        Point middle = around.orElse(spread.mean());
        double reach = spread.reach() + middle.distanceTo(spread.mean());
        // Fewer than two images have no spread, and no fit; the square then only has to be one that can be drawn.
        return new SearchArea(new Square(middle, reach > 0 ? MARGIN * reach : 1), DEFAULT_ACCURACY * spread.rms());
    }

    /** Whether a minimum here may be only the square's lowest point, with lower ones outside. */
    public boolean isOnEdge(Point point) {
        return square.depthOf(point) <= Math.max(Math.min(accuracy, square.radius() * 1e-2), square.radius() * 1e-9);
    }
}

package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Puts each label on the side of its symbol where it covers least. */
final class LabelPlacer {
    private static final int[] TURNS_DEG = {0, 45, -45, 90, -90, 135, -135, 180};

    private final double pointSize;
    private final double clearance;
    private final List<Rectangle2D> taken = new ArrayList<>();

    /** The clearance, in points, is kept free about each of the symbols' places. */
    LabelPlacer(List<Point2D> symbols, double pointSize, double clearance) {
        this.pointSize = pointSize;
        this.clearance = clearance;
        symbols.forEach(place -> taken.add(box(place, Point.ORIGIN, 2 * clearance, 2 * clearance)));
    }

    /** Tries the given direction on the canvas first. */
    Graphic.Pin place(String text, Point2D symbol, double preferredRad) {
        double width = Lettering.BOLD.width(text) + 2;
        double height = Lettering.BOLD.font().getSize2D();
        Point best = Point.ORIGIN;
        double leastCovered = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS_DEG.length && leastCovered > 0; turn++) {
            Point direction = Point.polar(1, preferredRad + Math.toRadians(TURNS_DEG[turn]));
            double reach = Math.min(
                    (clearance + width / 2) / Math.abs(direction.x()),
                    (clearance + height / 2) / Math.abs(direction.y()));
            Point offset = direction.times(reach + 0.01);
            double covered = covered(box(symbol, offset, width, height));
            if (covered < leastCovered) {
                leastCovered = covered;
                best = offset;
            }
        }
        taken.add(box(symbol, best, width, height));
        return new Graphic.Pin(symbol, Lettering.BOLD.at(text, best.x(), best.y(), 0.5));
    }

    private double covered(Rectangle2D box) {
        return taken.stream()
                .filter(box::intersects)
                .map(box::createIntersection)
                .mapToDouble(shared -> shared.getWidth() * shared.getHeight())
                .sum();
    }

    private Rectangle2D box(Point2D place, Point offset, double width, double height) {
        return new Rectangle2D.Double(
                place.getX() / pointSize + offset.x() - width / 2,
                place.getY() / pointSize + offset.y() - height / 2,
                width,
                height);
    }
}

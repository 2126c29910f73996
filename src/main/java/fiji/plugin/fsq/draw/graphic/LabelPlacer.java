package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Puts each label on the side of its symbol where it covers least. */
final class LabelPlacer {
    private static final int[] TURNS_DEG = {0, 45, -45, 90, -90, 135, -135, 180};

    private static final int[] GAPS = {0, 6};

    private final double pointSize;
    private final Rectangle2D bounds;
    private final double clearance;
    private final List<Rectangle2D> taken = new ArrayList<>();

    /** The clearance, in points, is kept free about each of the symbols' places. */
    LabelPlacer(List<Point2D> symbols, CanvasView view, double clearance) {
        pointSize = view.pointSize();
        bounds = AffineTransform.getScaleInstance(1 / pointSize, 1 / pointSize)
                .createTransformedShape(view.bounds())
                .getBounds2D();
        this.clearance = clearance;
        symbols.forEach(place -> taken.add(box(place, Point.ORIGIN, 2 * clearance, 2 * clearance)));
    }

    /** Tries the given direction on the canvas first. */
    Graphic.Pin place(String text, Point2D symbol, double preferredRad) {
        double width = Lettering.BOLD.width(text) + 2;
        double height = Lettering.BOLD.font().getSize2D();
        Point best = Point.ORIGIN;
        double leastCovered = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < TURNS_DEG.length * GAPS.length && leastCovered > 0; trial++) {
            Point direction = Point.polar(1, preferredRad + Math.toRadians(TURNS_DEG[trial % TURNS_DEG.length]));
            double reach = Math.min(
                    (clearance + width / 2) / Math.abs(direction.x()),
                    (clearance + height / 2) / Math.abs(direction.y()));
            Point offset = direction.times(reach + 0.01 + GAPS[trial / TURNS_DEG.length]);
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
        double covered = bounds.contains(box) ? 0 : box.getWidth() * box.getHeight();
        for (Rectangle2D other : taken) {
            if (box.intersects(other)) {
                Rectangle2D shared = box.createIntersection(other);
                covered += shared.getWidth() * shared.getHeight();
            }
        }
        return covered;
    }

    private Rectangle2D box(Point2D place, Point offset, double width, double height) {
        return new Rectangle2D.Double(
                place.getX() / pointSize + offset.x() - width / 2,
                place.getY() / pointSize + offset.y() - height / 2,
                width,
                height);
    }
}

package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;

/**
 * A square of a figure, and the part of a plane that it shows.
 *
 * @param box in the figure's points
 * @param window in the plane, whose y points up
 * @param toPlane from the catalog's frame
 */
record FigurePanel(Rectangle2D box, Square window, UnaryOperator<Point> toPlane) {

    CanvasView view() {
        return new CanvasView(point -> place(toPlane.apply(point)), 1, box);
    }

    Point2D place(Point inPlane) {
        Point offset = inPlane.minus(window.middle()).times(zoom());
        return new Point2D.Double(box.getCenterX() + offset.x(), box.getCenterY() - offset.y());
    }

    /** Points in a unit of the plane. */
    double zoom() {
        return box.getWidth() / 2 / window.radius();
    }

    /** From the figure's points into the plane. */
    Point inPlane(Point place) {
        return window.middle()
                .plus(new Point(place.x() - box.getCenterX(), box.getCenterY() - place.y()).times(1 / zoom()));
    }
}

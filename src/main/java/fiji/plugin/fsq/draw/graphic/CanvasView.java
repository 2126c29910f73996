package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where a catalog lies on a canvas, whose y points down.
 *
 * @param pointSize the canvas units in one point, which is about a screen pixel; symbols and text are sized in points
 * @param bounds the part of the canvas that labels should stay in
 */
public record CanvasView(Function<Point, Point2D> toCanvas, double pointSize, Rectangle2D bounds) {
    private static final int ELLIPSE_VERTICES = 120;

    public Point2D place(Point point) {
        return toCanvas.apply(point);
    }

    /** For the arithmetic that points have; its y points down. */
    Point placeAsPoint(Point point) {
        Point2D place = place(point);
        return new Point(place.getX(), place.getY());
    }

    /** Places that have no position on the canvas, such as the far side of the sky, break a line. */
    private Path2D path(List<List<Point>> lines, boolean closed) {
        Path2D path = new Path2D.Double();
        for (List<Point> line : lines) {
            boolean drawing = false;
            for (Point point : line) {
                Point2D place = place(point);
                if (drawing && isFinite(place)) {
                    path.lineTo(place.getX(), place.getY());
                } else if (isFinite(place)) {
                    path.moveTo(place.getX(), place.getY());
                }
                drawing = isFinite(place);
            }
            if (closed && drawing) {
                path.closePath();
            }
        }
        return path;
    }

    public Graphic lines(String name, Ink ink, List<List<Point>> lines) {
        return Graphic.ofPath(name, ink, path(lines, false));
    }

    /** Each returns to its first point. */
    public Graphic loops(String name, Ink ink, List<List<Point>> outlines) {
        return Graphic.ofPath(name, ink, path(outlines, true));
    }

    Graphic ellipses(String name, Ink ink, Stream<Ellipse> ellipses) {
        return loops(
                name,
                ink,
                ellipses.map(ellipse -> ellipse.outline(ELLIPSE_VERTICES)).toList());
    }

    /** The symbol is in points, and keeps its size at any zoom. */
    public Graphic symbols(String name, Ink ink, Shape symbol, List<Point> points) {
        return Graphic.ofPins(
                        name,
                        ink,
                        points.stream().map(point -> pin(point, symbol)).toList())
                .withKey(symbol);
    }

    public Graphic.Pin pin(Point point, Shape shape) {
        return new Graphic.Pin(place(point), shape);
    }

    static boolean isFinite(Point2D place) {
        return Double.isFinite(place.getX() + place.getY());
    }
}

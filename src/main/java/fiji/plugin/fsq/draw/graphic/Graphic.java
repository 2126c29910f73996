package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;

/**
 * Something drawn in one ink: a path that grows with the zoom, and symbols that keep their size.
 *
 * @param path in canvas units
 * @param key its sample in a legend, in points about the origin; empty if it needs none
 */
public record Graphic(String name, Ink ink, Shape path, List<Pin> pins, Optional<Shape> key) implements Painting {
    /** A shape in points, pinned by its origin to a place on the canvas. */
    public record Pin(Point2D place, Shape shape) {}

    private static final Shape LINE_KEY = new Line2D.Double(-9, 0, 9, 0);

    public Graphic {
        pins = pins.stream().filter(pin -> CanvasView.isFinite(pin.place())).toList();
    }

    public static Graphic ofPath(String name, Ink ink, Shape path) {
        return new Graphic(name, ink, path, List.of(), Optional.of(LINE_KEY));
    }

    public static Graphic ofPins(String name, Ink ink, List<Pin> pins) {
        return new Graphic(name, ink, new Path2D.Double(), pins, Optional.empty());
    }

    public static Graphic ofSymbols(String name, Ink ink, Shape symbol, List<Point> points, CanvasView view) {
        return ofPins(
                        name,
                        ink,
                        points.stream()
                                .map(point -> new Pin(view.place(point), symbol))
                                .toList())
                .withKey(symbol);
    }

    Graphic withKey(Shape sample) {
        return new Graphic(name, ink, path, pins, Optional.of(sample));
    }

    Graphic withoutKey() {
        return new Graphic(name, ink, path, pins, Optional.empty());
    }

    public boolean isEmpty() {
        return pins.isEmpty() && path.getPathIterator(null).isDone();
    }

    /** In device pixels, of which a point has the given number. */
    public Shape outline(AffineTransform canvasToDevice, double pointSize) {
        Path2D outline = new Path2D.Double(path, canvasToDevice);
        for (Pin pin : pins) {
            Point2D at = canvasToDevice.transform(pin.place(), null);
            outline.append(
                    pin.shape().getPathIterator(new AffineTransform(pointSize, 0, 0, pointSize, at.getX(), at.getY())),
                    false);
        }
        return outline;
    }

    @Override
    public void paint(Graphics2D graphics, AffineTransform canvasToDevice, double pointSize) {
        ink.paint(graphics, outline(canvasToDevice, pointSize), pointSize);
    }
}

package fiji.plugin.fsq.draw.graphic;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Something drawn in one ink: a path that grows with the zoom, and symbols that keep their size.
 *
 * @param path in canvas units
 * @param pins for the canvas units in a point, since labels come and go with the zoom
 * @param key its sample in a legend, in points about the origin; empty if it needs none
 */
public record Graphic(String name, Ink ink, Shape path, DoubleFunction<List<Pin>> pins, Optional<Shape> key)
        implements Painting {
    /** A shape in points, pinned by its origin to a place on the canvas. */
    public record Pin(Point2D place, Shape shape) {}

    private static final int RIM = 3;
    private static final Shape LINE_KEY = new Line2D.Double(-9, 0, 9, 0);

    private static final DoubleFunction<List<Pin>> NO_PINS = pointSize -> List.of();

    public static Graphic ofPath(String name, Ink ink, Shape path) {
        return new Graphic(name, ink, path, NO_PINS, Optional.of(LINE_KEY));
    }

    public static Graphic ofPins(String name, Ink ink, List<Pin> pins) {
        List<Pin> placed =
                pins.stream().filter(pin -> CanvasView.isFinite(pin.place())).toList();
        return ofZoomedPins(name, ink, placed.isEmpty() ? NO_PINS : pointSize -> placed);
    }

    /** A single shape, at a place on the canvas. */
    public static Graphic at(Point2D place, String name, Ink ink, Shape shape) {
        return ofPins(name, ink, List.of(new Pin(place, shape)));
    }

    static Graphic ofZoomedPins(String name, Ink ink, DoubleFunction<List<Pin>> pins) {
        return new Graphic(name, ink, new Path2D.Double(), pins, Optional.empty());
    }

    Graphic withKey(Shape sample) {
        return new Graphic(name, ink, path, pins, Optional.of(sample));
    }

    Graphic withoutKey() {
        return new Graphic(name, ink, path, pins, Optional.empty());
    }

    public boolean isEmpty() {
        return pins == NO_PINS && path.getPathIterator(null).isDone();
    }

    /** In device pixels, of which a point has the given number. */
    public Shape outline(AffineTransform canvasToDevice, double pointSize) {
        Path2D outline = new Path2D.Double(path, canvasToDevice);
        for (Pin pin : pinsAt(canvasToDevice, pointSize)) {
            outline.append(pin.shape().getPathIterator(toDevice(pin, canvasToDevice, pointSize)), false);
        }
        return outline;
    }

    @Override
    public void paint(Graphics2D graphics, AffineTransform canvasToDevice, double pointSize) {
        if (!path.getPathIterator(null).isDone()) {
            ink.paint(graphics, new Path2D.Double(path, canvasToDevice), pointSize);
        }
        AffineTransform before = graphics.getTransform();
        Rectangle clip = graphics.getClipBounds();
        for (Pin pin : pinsAt(canvasToDevice, pointSize)) {
            AffineTransform toDevice = toDevice(pin, canvasToDevice, pointSize);
            Rectangle reach = pin.shape().getBounds();
            reach.grow(RIM, RIM);
            if (clip == null || toDevice.createTransformedShape(reach).intersects(clip)) {
                graphics.transform(toDevice);
                ink.paint(graphics, pin.shape(), 1);
                graphics.setTransform(before);
            }
        }
    }

    private List<Pin> pinsAt(AffineTransform canvasToDevice, double pointSize) {
        return pins.apply(pointSize / canvasToDevice.getScaleX());
    }

    private static AffineTransform toDevice(Pin pin, AffineTransform canvasToDevice, double pointSize) {
        Point2D at = canvasToDevice.transform(pin.place(), null);
        return new AffineTransform(pointSize, 0, 0, pointSize, at.getX(), at.getY());
    }
}

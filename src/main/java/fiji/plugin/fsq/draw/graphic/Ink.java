package fiji.plugin.fsq.draw.graphic;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;

/**
 * How a shape is painted.
 *
 * @param width of the line, in points; 0 fills the shape
 * @param haloed whether a dark rim keeps it readable on a light ground
 */
public record Ink(Color color, double width, boolean dashed, boolean haloed) {
    private static final double RIM_PER_WIDTH = 1.15;
    private static final double TEXT_RIM = 2.4;

    public static Ink line(Color color, double width) {
        return new Ink(color, width, false, false);
    }

    public static Ink fill(Color color) {
        return line(color, 0);
    }

    /** A line that can be read on a picture or a map. */
    public static Ink mark(Color color, double width) {
        return new Ink(color, width, false, true);
    }

    /** The same for letters and other filled shapes. */
    public static Ink solid(Color color) {
        return mark(color, 0);
    }

    public Ink withDashes() {
        return new Ink(color, width, true, haloed);
    }

    /** The shape is in device pixels, of which a point has the given number. */
    public void paint(Graphics2D graphics, Shape shape, double pointSize) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        if (haloed) {
            graphics.setColor(Palette.faded(Color.BLACK, 0.8 * color.getAlpha() / 255));
            graphics.setStroke(stroke(width == 0 ? TEXT_RIM : width * (1 + RIM_PER_WIDTH), pointSize));
            graphics.draw(shape);
        }
        graphics.setColor(color);
        if (width == 0) {
            graphics.fill(shape);
        } else {
            graphics.setStroke(stroke(width, pointSize));
            graphics.draw(shape);
        }
        if (shape instanceof Letters letters) {
            letters.tell(graphics);
        }
    }

    private BasicStroke stroke(double points, double pointSize) {
        float[] dashes = dashed ? new float[] {(float) (4 * pointSize), (float) (5 * pointSize)} : null;
        return new BasicStroke(
                (float) (points * pointSize), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}

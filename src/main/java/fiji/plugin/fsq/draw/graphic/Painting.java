package fiji.plugin.fsq.draw.graphic;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;

/** Something that paints itself on a canvas at any zoom. */
@FunctionalInterface
public interface Painting {
    /** A point has the given number of device pixels. */
    void paint(Graphics2D graphics, AffineTransform canvasToDevice, double pointSize);
}

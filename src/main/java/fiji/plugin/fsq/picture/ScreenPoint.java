package fiji.plugin.fsq.picture;

import ij.gui.ImageCanvas;
import java.awt.event.MouseEvent;

/**
 * A place on an ImageJ image, y down, in both of ImageJ's conventions. For area ROIs, shapes, text and
 * {@code offScreenXD} an integer is a pixel's corner; for {@code PointRoi}, {@code Line} and the status bar, its center.
 */
public record ScreenPoint(double areaX, double areaY) {
    public static ScreenPoint ofArea(double x, double y) {
        return new ScreenPoint(x, y);
    }

    public static ScreenPoint ofPoint(double x, double y) {
        return new ScreenPoint(x + 0.5, y + 0.5);
    }

    /** The middle of the screen pixel that the cursor is on. */
    public static ScreenPoint under(ImageCanvas canvas, MouseEvent event) {
        double half = 0.5 / canvas.getMagnification();
        return ofArea(canvas.offScreenXD(event.getX()) + half, canvas.offScreenYD(event.getY()) + half);
    }

    public double pointX() {
        return areaX - 0.5;
    }

    public double pointY() {
        return areaY - 0.5;
    }
}

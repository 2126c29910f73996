package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/** Scrolls and zooms an image's window, without changing its size. */
final class CanvasAim {
    private static final double MARGIN = 1.1;

    private CanvasAim() {}

    /** Scrolls to these FITS pixels if one of them is out of sight, and zooms out only if they do not fit. */
    static void at(ImagePlus image, List<Point> pixels) {
        ImageCanvas canvas = image.getCanvas();
        ScreenFrame screen = ScreenFrame.of(image);
        if (canvas == null
                || pixels.stream()
                        .filter(screen::contains)
                        .map(screen::toScreen)
                        .allMatch(place -> canvas.getSrcRect().contains(place.areaX(), place.areaY()))) {
            return;
        }
        Square wanted = Square.around(pixels);
        ScreenPoint middle = screen.toScreen(wanted.middle());
        Dimension size = canvas.getPreferredSize();
        double whole = Math.max(size.getWidth() / image.getWidth(), size.getHeight() / image.getHeight());
        double fitting = Math.min(size.width, size.height) / (2 * MARGIN * wanted.radius());
        double zoom = Math.max(whole, Math.min(fitting, canvas.getMagnification()));
        int width = (int) Math.min(image.getWidth(), Math.round(size.width / zoom));
        int height = (int) Math.min(image.getHeight(), Math.round(size.height / zoom));
        canvas.setSourceRect(new Rectangle(
                (int) Math.max(0, Math.min(image.getWidth() - width, middle.areaX() - width / 2.0)),
                (int) Math.max(0, Math.min(image.getHeight() - height, middle.areaY() - height / 2.0)),
                width,
                height));
        canvas.repaint();
    }
}

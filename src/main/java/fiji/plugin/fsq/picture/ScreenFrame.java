package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import ij.ImagePlus;

/** The one place where an image's FITS pixels (y up, first center at 1, 1) become ImageJ's positions, and back. */
public record ScreenFrame(int width, int height) {
    public static ScreenFrame of(ImagePlus image) {
        return new ScreenFrame(image.getWidth(), image.getHeight());
    }

    public ScreenPoint toScreen(Point pixel) {
        return ScreenPoint.ofArea(pixel.x() - 0.5, height + 0.5 - pixel.y());
    }

    public Point toFits(ScreenPoint point) {
        return new Point(point.areaX() + 0.5, height + 0.5 - point.areaY());
    }

    /** False for NaN. */
    public boolean contains(Point pixel) {
        return pixel.x() >= 0.5 && pixel.x() <= width + 0.5 && pixel.y() >= 0.5 && pixel.y() <= height + 0.5;
    }

    /** ImageJ's row, counted from 0 at the top, of a FITS row. */
    int rowOf(int fitsY) {
        return height - fitsY;
    }
}

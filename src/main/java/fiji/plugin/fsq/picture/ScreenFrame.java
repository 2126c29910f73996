package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsRaster;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;

/** The one place where an image's FITS pixels (y up, first center at 1, 1) become ImageJ's positions, and back. */
public record ScreenFrame(int width, int height) {
    public static ScreenFrame of(ImagePlus image) {
        return new ScreenFrame(image.getWidth(), image.getHeight());
    }

    public static ScreenFrame of(ImageProcessor pixels) {
        return new ScreenFrame(pixels.getWidth(), pixels.getHeight());
    }

    /** Takes over the raster's pixels, and puts its top row first. */
    public static FloatProcessor pixelsOf(FitsRaster raster) {
        FloatProcessor pixels = new FloatProcessor(raster.width(), raster.height(), raster.values());
        pixels.flipVertical();
        return pixels;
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
    public int rowOf(int fitsY) {
        return height - fitsY;
    }
}

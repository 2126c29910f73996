package fiji.plugin.fsq.draw.picture;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.Raster;
import fiji.plugin.fsq.option.OptionValues;
import ij.ImagePlus;
import ij.io.Opener;
import ij.process.FloatProcessor;
import java.nio.file.Path;

/** Opens pictures, with or without a display. The image is not shown. */
public final class Observations {
    private Observations() {}

    /** Opens FITS, PNG, JPEG, TIFF or .mas, told apart by content, with {@link PictureOptions#OPEN}. */
    public static Observation open(Path file, OptionValues options, Progress progress) {
        try {
            return new FitsFile(file).isFits() ? new FitsOpener(file, options).open(progress) : openPicture(file);
        } catch (OutOfMemoryError e) {
            throw new FsqException(
                    file + ": there is not enough memory to open it. Close other images, or open a FITS cutout.", e);
        }
    }

    private static Observation openPicture(Path file) {
        ImagePlus image = new Opener().openImage(file.toAbsolutePath().toString());
        if (image == null) {
            throw FsqException.at(file.toString(), 0, "this is no FITS, PNG, JPEG, TIFF or .mas image.");
        }
        return Observation.of(image);
    }

    /** Takes over the raster's pixels. */
    static ImagePlus imageOf(String title, Raster raster) {
        FloatProcessor pixels = new FloatProcessor(raster.width(), raster.height(), raster.values());
        pixels.flipVertical();
        return new ImagePlus(title, pixels);
    }
}

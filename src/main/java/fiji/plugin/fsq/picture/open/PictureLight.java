package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** An ImageJ image as photometry sees it: its values, and never its display range or lookup table. No pixel is copied. */
public final class PictureLight {
    private static final int MOST_BANDS = 3;

    private PictureLight() {}

    /** @throws FsqException if the catalog has no place on the image */
    public static Picture of(ImagePlus image, Catalog catalog) {
        Placement placement = Observation.of(image).locate(catalog);
        List<? extends ImageProcessor> planes = planesOf(image);
        List<RandomAccessibleInterval<? extends RealType<?>>> bands = new ArrayList<>();
        planes.forEach(plane -> bands.addAll(bandsOf(plane)));
        boolean stretched = List.of(8, 24).contains(planes.get(0).getBitDepth());
        return new Picture(
                image.getTitle(),
                bands,
                stretched,
                placement.catalog(),
                placement::toPixel,
                placement::toCatalog,
                OptionalDouble.empty());
    }

    /** It changes with any of the values that {@link #of} would read. */
    static int checksumOf(ImagePlus image) {
        return Arrays.deepHashCode(
                planesOf(image).stream().map(ImageProcessor::getPixels).toArray());
    }

    /** The FITS bands that a color picture was made of, the channels of a composite, or else the plane that is shown. */
    private static List<? extends ImageProcessor> planesOf(ImagePlus image) {
        List<FloatProcessor> bands =
                ColorBands.of(image).map(kept -> kept.bandsOn(image)).orElse(List.of());
        if (!bands.isEmpty()) {
            return bands;
        }
        if (image.getNChannels() > 1 && image.getBitDepth() != 24) {
            return IntStream.rangeClosed(1, Math.min(MOST_BANDS, image.getNChannels()))
                    .mapToObj(channel ->
                            image.getStack().getProcessor(image.getStackIndex(channel, image.getZ(), image.getT())))
                    .toList();
        }
        // The values of a picture with a palette are only places in it.
        ImageProcessor plane = image.getProcessor();
        return List.of(image.getType() == ImagePlus.COLOR_256 ? plane.convertToRGB() : plane);
    }

    private static List<RandomAccessibleInterval<? extends RealType<?>>> bandsOf(ImageProcessor plane) {
        long[] size = {plane.getWidth(), plane.getHeight()};
        if (plane instanceof ColorProcessor colors) {
            RandomAccessibleInterval<ARGBType> packed = ArrayImgs.argbs((int[]) colors.getPixels(), size);
            return IntStream.rangeClosed(1, colors.isGrayscale() ? 1 : MOST_BANDS)
                    .<RandomAccessibleInterval<? extends RealType<?>>>mapToObj(
                            channel -> inFitsPixels(Converters.argbChannel(packed, channel)))
                    .toList();
        }
        return List.of(
                switch (plane.getBitDepth()) {
                    case 8 -> inFitsPixels(ArrayImgs.unsignedBytes((byte[]) plane.getPixels(), size));
                    case 16 -> inFitsPixels(ArrayImgs.unsignedShorts((short[]) plane.getPixels(), size));
                    default -> inFitsPixels(ArrayImgs.floats((float[]) plane.getPixels(), size));
                });
    }

    private static <T> RandomAccessibleInterval<T> inFitsPixels(RandomAccessibleInterval<T> onScreen) {
        return Views.translate(Views.invertAxis(onScreen, 1), 1, onScreen.dimension(1));
    }
}

package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Pictures and catalogs with known content. */
public final class Pictures {
    public static final int WIDTH = 120;
    public static final int HEIGHT = 80;
    public static final Point SOURCE = new Point(31.3, 58.8);
    public static final Wcs WCS = Wcs.tan(
            new SkyPosition(359.9999, -30), new Point(50, 20), Affine.similarity(0.1, 0.4, false, Point.ORIGIN));

    private Pictures() {}

    /** A Gaussian of height 100 on a sky of 10 with this noise, lowest row first. */
    public static FitsRaster star(Point at, double sigma, double noise) {
        Random random = new Random(1);
        float[] values = new float[WIDTH * HEIGHT];
        for (int i = 0; i < values.length; i++) {
            int row = i / WIDTH;
            double distance = at.distanceTo(new Point(i % WIDTH + 1, row + 1)) / sigma;
            values[i] = (float) (10 + 100 * Math.exp(-distance * distance / 2) + noise * random.nextGaussian());
        }
        return new FitsRaster(WIDTH, HEIGHT, values);
    }

    /** Writes star.fits, with a point source at {@link #SOURCE}. */
    public static Path starFile(Path folder, Optional<Wcs> wcs) {
        Path file = folder.resolve("star.fits");
        FitsWriter.write(file, star(SOURCE, 1.5, 0.01), wcs, List.of());
        return file;
    }

    /** Options as a macro gives them. */
    public static OptionValues options(String text) {
        return OpenOptions.ALL.and(AlignOptions.ALL).parse(MacroOptions.parse(text, name -> Optional.empty()));
    }

    public static Observation open(Path file, String options) {
        return PictureOpener.open(file, options(options), Progress.NONE);
    }

    /** One system, named 1, whose images are a, b, c and so on. */
    public static Catalog catalog(Frame frame, Point... positions) {
        List<LensedImage> images = IntStream.range(0, positions.length)
                .mapToObj(i -> LensedImage.at(Character.toString('a' + i), positions[i]))
                .toList();
        return Catalog.of("test.cat", frame, List.of(ImageSystem.of("1", images)));
    }

    public static double valueAt(Observation observation, int fitsX, int fitsY) {
        return observation
                .image()
                .getProcessor()
                .getPixelValue(fitsX - 1, observation.image().getHeight() - fitsY);
    }
}

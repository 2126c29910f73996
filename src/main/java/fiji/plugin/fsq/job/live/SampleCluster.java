package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * The sample cluster in the jar. Neither image is shown yet.
 *
 * @param color unmarked, to click on, with the FITS image's WCS
 * @param fits with the catalog kept in it
 */
public record SampleCluster(ImagePlus color, ImagePlus fits) {
    private static final int MERGER_SYSTEMS_GIVEN = 8;

    public static SampleCluster open(Progress progress) {
        Function<Path, Observation> opener = file -> PictureOpener.open(file, OptionValues.NONE, progress);
        Observation fits = read("cluster.fits", opener);
        Observation color = read("cluster.png", opener);
        color.align(fits.pixelFrame(), Affine.IDENTITY);
        // Its file is gone, and Save would offer that folder.
        color.image().setFileInfo(null);
        Catalog catalog = read("cluster.ims", CatalogReader::read);
        DrawnPicks.store(fits.image(), Catalog.of("cluster.ims", catalog.frame(), catalog.systems()));
        return new SampleCluster(color.image(), fits.image());
    }

    /** A cluster of two halos, in color, with a catalog that lacks some images and sources. */
    public static ImagePlus merger(Progress progress) {
        Observation picture = read("merger.jpg", file -> PictureOpener.open(file, OptionValues.NONE, progress));
        Catalog catalog = read("merger.csv", CatalogReader::read);
        picture.align(catalog.frame(), Affine.IDENTITY);
        picture.image().setFileInfo(null);
        DrawnPicks.store(
                picture.image(),
                catalog.withSource("merger.csv").withSystems(catalog.systems().subList(0, MERGER_SYSTEMS_GIVEN)));
        return picture.image();
    }

    /** The readers take files, so each gets a passing copy under the same name. */
    private static <T> T read(String name, Function<Path, T> reader) {
        try (InputStream stream = SampleCluster.class.getResourceAsStream("/sample-images/" + name)) {
            Path folder = Files.createTempDirectory("fsq-sample");
            Path copy = folder.resolve(name);
            try {
                Files.copy(stream, copy);
                return reader.apply(copy);
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new FsqException(
                    "The sample cannot be unpacked into the temporary folder: " + SafeFile.reason(e) + ".", e);
        }
    }
}

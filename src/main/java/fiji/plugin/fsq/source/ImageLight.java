package fiji.plugin.fsq.source;

import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Stamp;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cutout's light, told apart.
 *
 * @param cleaned without the sky, and without the galaxies and stars that stand out by themselves
 * @param own each band without the {@link Intruders} too: the source's light, and noise
 * @param noise of one cell in the mean of those bands
 */
record ImageLight(Stamp.Cleaned cleaned, List<Raster> own, double noise) {
    static ImageLight of(Stamp.Cleaned cleaned) {
        return new ImageLight(cleaned, cleaned.bands(), cleaned.noise());
    }

    /** The mean over the bands. */
    Raster intruders() {
        return Raster.mean(minus(cleaned.bands(), own));
    }

    /** Without some more sky in each band. */
    ImageLight less(List<Raster> sky) {
        return new ImageLight(
                new Stamp.Cleaned(minus(cleaned.bands(), sky), cleaned.foreground(), cleaned.noise()),
                minus(own, sky),
                noise);
    }

    /** Band by band. */
    static List<Raster> minus(List<Raster> bands, List<Raster> others) {
        return IntStream.range(0, bands.size())
                .mapToObj(band -> bands.get(band).minus(others.get(band)))
                .toList();
    }
}

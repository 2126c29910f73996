package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small part of a picture, from which all light but that of one lensed source can be taken away. */
public final class Stamp {
    /** The scatter of white noise of σ = 1, after the band-pass from 1 to 2 cells. */
    private static final double FILTERED_NOISE = 0.189;

    private static final double LEAST_SKY_SIGMA_CELLS = 3;

    private static final double TRUSTED_SIGMAS = 5;

    private final BinnedLight light;

    /**
     * What is left of a stamp.
     *
     * @param foreground the mean over the bands of the galaxies and stars that were taken away
     * @param noise of one cell in that mean; where neighboring cells share their noise, that of white noise which misleads as much
     */
    public record Cleaned(List<Raster> bands, Raster foreground, double noise) {}

    Stamp(BinnedLight light) {
        this.light = light;
    }

    /** The mean of the bands, above the stamp's median. */
    public Raster total() {
        return light.total();
    }

    public Affine toPixel() {
        return light.toPixel();
    }

    public boolean isBlank(int cell) {
        return light.blank().get(cell);
    }

    /**
     * Takes away each galaxy and star by its profile, and then the smooth light that is left around the source.
     *
     * @param isSource whether a peak at a place, in cells, belongs to the lensed source
     * @param lit the cells on which the source may shine
     * @param gapCells half the width of the lit band, across which the smooth light is interpolated
     */
    public Cleaned cleaned(Predicate<Point> isSource, BitSet lit, double gapCells) {
        List<LightProfile> galaxies = Deblender.profilesIn(light, isSource);
        List<Raster> bands =
                light.bands().stream().map(band -> without(galaxies, band)).toList();
        Raster left = Raster.mean(bands);
        Raster foreground = light.total().minus(left);
        DoubleStream quiet = left.bandPassed(1, 2).sample(cell -> !lit.get(cell) && !isBlank(cell));
        double noise = Math.max(light.leastNoise(), Robust.scatter(quiet) / FILTERED_NOISE);
        // What is left of a galaxy tells little about the sky.
        Raster trust = left.filled(cell -> lit.get(cell) || isBlank(cell)
                ? 0
                : 1 / (1 + Math.pow(foreground.at(cell) / (TRUSTED_SIGMAS * noise), 2)));
        double sigma = Math.max(LEAST_SKY_SIGMA_CELLS, gapCells);
        Raster weight = trust.blurred(sigma);
        return new Cleaned(
                bands.stream()
                        .map(band -> {
                            Raster sky = band.filled(cell -> trust.at(cell) * band.at(cell))
                                    .blurred(sigma);
                            return band.filled(
                                    cell -> band.at(cell) - (weight.at(cell) > 0 ? sky.at(cell) / weight.at(cell) : 0));
                        })
                        .toList(),
                foreground,
                noise);
    }

    /** Without some light that is known, in each band. */
    public Stamp minus(List<Raster> known) {
        List<Raster> bands = IntStream.range(0, known.size())
                .mapToObj(band -> light.bands().get(band).minus(known.get(band)))
                .toList();
        return new Stamp(new BinnedLight(
                bands,
                Raster.mean(bands),
                light.blank(),
                light.toPixel(),
                light.cellArcsec(),
                light.gains(),
                light.leastNoise()));
    }

    private static Raster without(List<LightProfile> galaxies, Raster band) {
        Raster left = band.times(1);
        for (LightProfile galaxy : galaxies) {
            EllipticalShape shape = galaxy.shape();
            LightProfile own = LightProfile.of(left, shape, galaxy.end(), galaxy.end());
            for (Point cell : left.cellsWithin(shape, own.end())) {
                left.add((int) cell.x(), (int) cell.y(), -own.at(shape.radius(cell.x(), cell.y())));
            }
        }
        return left;
    }
}

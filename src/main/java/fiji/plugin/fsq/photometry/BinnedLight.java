package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The part of a picture around the lensed images, in cells of a chosen size. Whatever the picture was, here the sky and
 * blank cells are 0, and sources are positive.
 *
 * @param bands for colors. A display's stretch stays in them, since undoing it wrongly would tint what lies on a galaxy.
 * @param total the mean of the bands, about in proportion to flux
 * @param gains what the values of each of the picture's bands were multiplied by; 0 for a blank one
 * @param leastNoise of one cell, which rounding leaves even where the sky is clipped
 */
record BinnedLight(
        List<Raster> bands,
        Raster total,
        BitSet blank,
        Affine toPixel,
        double cellArcsec,
        List<Double> gains,
        double leastNoise) {
    /** Larger parts are binned more coarsely, which bounds memory and time. */
    private static final double MOST_CELLS = 4e6;

    private static final int LEAST_SIDE = 16;
    private static final double WHITE = 255;

    /** A display is taken to show asinh(flux), with white at sinh of this many times the end of the linear part. */
    private static final double STRETCH = 4;

    /** Bands in different units are scaled to agree at this rank in brightness. */
    private static final double BALANCED_PERCENTILE = 98;

    /** @throws FsqException if the picture shows nothing there */
    static BinnedLight of(Picture picture, double cellArcsec, double marginArcsec, Progress progress) {
        Interval part = picture.aroundImages(marginArcsec);
        double arcsecPerPixel = picture.arcsecPerPixel();
        long side = Math.min(part.dimension(0), part.dimension(1));
        if (side < LEAST_SIDE) {
            throw new FsqException(picture.title()
                    + " shows too little of the sky around the lensed images to be searched. Check how it is aligned.");
        }
        double wanted = Math.max(
                Math.rint(cellArcsec / arcsecPerPixel), Math.ceil(Math.sqrt(Intervals.numElements(part) / MOST_CELLS)));
        int bin = (int) Math.min(wanted, Math.floorDiv(side, LEAST_SIDE));
        List<Raster> bands = picture.bands().stream()
                .map(band -> Raster.binned(band, part, bin, progress))
                .toList();
        List<Raster> filled = new ArrayList<>();
        BitSet blank = new BitSet();
        for (Raster band : bands) {
            BitSet border = BlankBorder.of(band);
            if (border.cardinality() < band.size()) {
                // One channel of a display may be clipped to black where the others are not.
                if (picture.stretched() && !filled.isEmpty()) {
                    blank.and(border);
                } else {
                    blank.or(border);
                }
                filled.add(band);
            }
        }
        if (filled.isEmpty() || blank.cardinality() == bands.get(0).size()) {
            throw new FsqException(picture.title()
                    + " is blank around the lensed images. Open the observation, or check how it is aligned.");
        }
        List<Raster> aboveSky =
                filled.stream().map(band -> aboveSky(band, blank)).toList();
        List<Double> gains = gains(aboveSky, blank, picture.stretched());
        List<Raster> positive = IntStream.range(0, filled.size())
                .mapToObj(band -> aboveSky.get(band).times(gains.get(band)))
                .toList();
        return new BinnedLight(
                positive,
                picture.stretched() ? unstretched(Raster.mean(positive)) : Raster.mean(positive),
                blank,
                cellsToPixels(part, bin),
                bin * arcsecPerPixel,
                bands.stream()
                        .map(band -> filled.contains(band) ? gains.get(filled.indexOf(band)) : 0)
                        .toList(),
                picture.stretched() ? 1.0 / bin : 1e-5);
    }

    static Affine cellsToPixels(Interval part, int bin) {
        double offset = (bin - 1) / 2.0;
        return new Affine(bin, 0, 0, bin, part.min(0) + offset, part.min(1) + offset);
    }

    private static List<Double> gains(List<Raster> aboveSky, BitSet blank, boolean stretched) {
        // Sources lie farther from the sky than anything on its other side does.
        double skew = aboveSky.get(0)
                .sample(cell -> true)
                .map(value -> value * Math.sqrt(Math.abs(value)))
                .sum();
        return aboveSky.stream()
                .map(band -> (skew < 0 ? -1 : 1) / (stretched ? 1 : brightLevel(band, blank)))
                .toList();
    }

    private static Raster unstretched(Raster levels) {
        double knee = WHITE / STRETCH;
        return levels.filled(cell -> {
            double growth = Math.exp(levels.at(cell) / knee);
            return growth > 1 ? knee * (growth - 1 / growth) / 2 : levels.at(cell);
        });
    }

    static Raster aboveSky(Raster band, BitSet blank) {
        double sky = Robust.median(band.sample(cell -> !blank.get(cell)));
        return band.filled(cell -> blank.get(cell) ? 0 : band.at(cell) - sky);
    }

    private static double brightLevel(Raster band, BitSet blank) {
        double level = StatUtils.percentile(
                band.sample(cell -> !blank.get(cell)).map(Math::abs).toArray(), BALANCED_PERCENTILE);
        return level > 0 ? level : 1;
    }

    /** A length on the sky in cells. */
    double cells(double arcsec) {
        return arcsec / cellArcsec;
    }

    /** Of a raster that was band-passed from this light, with the narrow Gaussian's σ in cells. */
    double noiseOf(Raster bandPassed, double sigma) {
        return Math.max(
                Robust.scatter(bandPassed.sample(cell -> !blank.get(cell))),
                leastNoise / (2 * Math.sqrt(Math.PI) * sigma));
    }

    /** Whether the picture has data at a place, given in cells. */
    boolean covers(Point cell) {
        return total.contains(cell) && !blank.get(total.cellAt(cell));
    }

    /**
     * How a flux is shared among the bands: the first against the last, and the middle one against both. Gray is (0, 0),
     * and near it a step of 0.1 is a change of about 0.15 magnitudes between two bands.
     */
    static Point colorOf(double[] fluxes) {
        double mean = Arrays.stream(fluxes).map(Math::abs).average().orElseThrow();
        double first = fluxes[0];
        double last = fluxes[fluxes.length - 1];
        double middle = fluxes.length == 3 ? fluxes[1] : (first + last) / 2;
        return mean > 0
                ? new Point((first - last) / Math.sqrt(2), (2 * middle - first - last) / Math.sqrt(6)).times(1 / mean)
                : Point.ORIGIN;
    }
}

package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Robust;
import fiji.plugin.fsq.photometry.Stamp;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The picture around one lensed image, with what {@link Stamp#cleaned} needs to tell the source from other light.
 *
 * @param psfSigma in cells
 * @param toOffset from cells to the catalog's units, counted from the image's listed position
 */
record Cutout(Stamp stamp, Predicate<Point> isSource, BitSet lit, double gapCells, double psfSigma, Affine toOffset) {
    /** How wrong a cell may be, as a share of the light that is known there and taken away. */
    static final double FOREGROUND_ERROR = 0.15;

    /** Above this share of the model's peak, light that is left over may be the lens's error, and must show as a residual. */
    private static final double OUTSKIRTS = 0.15;

    /** Light of this share of a cell's noise, when blurred by a cell, is no sky. */
    private static final double NO_SKY = 0.8;

    /** Missed light is known only blurred, and from the image that shows less of it. */
    private static final double MISSED_MARGIN = 3;

    /** In σ of the PSF: intruders are looked for about so far beyond the mask. */
    private static final double MARGIN = 6;

    /** The scatter of white noise of σ = 1, after the band-pass from 1 to 2 cells. */
    private static final double FILTERED_NOISE = 0.189;

    ImageLight cleaned() {
        return ImageLight.of(stamp.cleaned(isSource, lit, gapCells));
    }

    /**
     * Measures the other light again, with the source's out of the way. That finds the galaxies that hid in its outskirts. What the
     * earlier cleaning left, other arcs above all, is kept out of the sky.
     *
     * @param model of each band, with NaN outside the mask
     */
    ImageLight cleanedBeside(List<Raster> model, Stamp.Cleaned earlier) {
        List<Raster> known = model.stream().map(Cutout::zeroOutsideMask).toList();
        Stamp rest = stamp.minus(known);
        Raster own = Raster.mean(known).blurred(1);
        Raster other = rest.total().blurred(1);
        double outskirts = OUTSKIRTS * own.sample(cell -> true).max().orElseThrow();
        Predicate<Point> hid = peak -> !Float.isNaN(model.get(0).at(own.cellAt(peak)))
                && own.between(peak) <= Math.min(outskirts, other.between(peak));
        Raster smooth = Raster.mean(earlier.bands()).blurred(1);
        Raster bright = smooth.filled(cell -> !lit.get(cell) && smooth.at(cell) > NO_SKY * earlier.noise() ? 1 : 0)
                .blurred(1);
        BitSet noSky = (BitSet) lit.clone();
        IntStream.range(0, bright.size()).filter(cell -> bright.at(cell) > 0.1).forEach(noSky::set);
        Stamp.Cleaned left = rest.cleaned(isSource.and(hid.negate()), noSky, gapCells);
        return ImageLight.of(left)
                .less(known.stream().map(band -> band.times(-1)).toList());
    }

    /**
     * @param model of each band, with NaN outside the mask
     * @param missed likewise, the light that most images show and the model lacks, such as knots too small for its grid
     */
    ImageLight withoutIntruders(List<Raster> model, Raster missed, Stamp.Cleaned light) {
        List<Raster> known = model.stream().map(Cutout::zeroOutsideMask).toList();
        Raster source = Raster.mean(known);
        Raster possible = source.minus(zeroOutsideMask(missed).times(-MISSED_MARGIN));
        Raster mask = source.filled(cell -> Float.isNaN(model.get(0).at(cell)) ? 0 : 1);
        // Beyond the mask the source may shine on, with no model of it.
        Raster inverseSigma = source.filled(cell -> stamp.isBlank(cell) || lit.get(cell) && mask.at(cell) == 0
                ? 0
                : 1
                        / Math.sqrt(Math.pow(light.noise(), 2)
                                + Math.pow(FOREGROUND_ERROR * light.foreground().at(cell), 2)
                                + Math.pow(FOREGROUND_ERROR * possible.at(cell), 2)));
        List<Raster> rest = ImageLight.minus(light.bands(), known);
        Intruders intruders = new Intruders(Raster.mean(rest), possible, inverseSigma, psfSigma, light.noise());
        intruders.findIn(mask.blurred(MARGIN / 3 * psfSigma));
        List<Raster> own = ImageLight.minus(light.bands(), intruders.in(rest));
        // The intruders had counted as noise. A clipped sky may show none at all.
        double noise =
                Robust.scatter(Raster.mean(own).minus(source).bandPassed(1, 2).sample(cell -> mask.at(cell) > 0))
                        / FILTERED_NOISE;
        return new ImageLight(light, own, Math.max(light.noise() / 2, Math.min(light.noise(), noise)));
    }

    /** Of a cell, from the image's listed position. */
    Point offsetOf(int cell) {
        return toOffset.apply(stamp.total().middleOf(cell));
    }

    static Raster zeroOutsideMask(Raster masked) {
        return masked.filled(cell -> Float.isNaN(masked.at(cell)) ? 0 : masked.at(cell));
    }
}

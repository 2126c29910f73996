package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Stamp;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The picture around one lensed image, with what {@link Stamp#cleaned} needs to tell the source from other light. */
record Cutout(Stamp stamp, Predicate<Point> isSource, BitSet lit, double gapCells) {
    /** Above this share of the model's peak, light that is left over may be the lens's error, and must show as a residual. */
    private static final double OUTSKIRTS = 0.15;

    /**
     * Measures the other light again, with the source's out of the way. That finds the galaxies that hid in its outskirts.
     *
     * @param model of each band, with NaN outside the mask
     */
    Stamp.Cleaned cleanedBeside(List<Raster> model) {
        List<Raster> known = model.stream().map(Cutout::zeroOutsideMask).toList();
        Stamp rest = stamp.minus(known);
        Raster own = Raster.mean(known).blurred(1);
        Raster other = rest.total().blurred(1);
        double outskirts = OUTSKIRTS * own.sample(cell -> true).max().orElseThrow();
        Predicate<Point> hid = peak -> !Float.isNaN(model.get(0).at(own.cellAt(peak)))
                && own.between(peak) <= Math.min(outskirts, other.between(peak));
        Stamp.Cleaned left = rest.cleaned(isSource.and(hid.negate()), lit, gapCells);
        List<Raster> bands = IntStream.range(0, known.size())
                .mapToObj(band -> left.bands().get(band).minus(known.get(band).times(-1)))
                .toList();
        return new Stamp.Cleaned(bands, left.foreground(), left.noise());
    }

    static Raster zeroOutsideMask(Raster masked) {
        return masked.filled(cell -> Float.isNaN(masked.at(cell)) ? 0 : masked.at(cell));
    }
}

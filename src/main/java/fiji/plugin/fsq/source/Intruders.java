package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The faint galaxies and the other arcs that show beside an image once the source's light is out of the way. Each must outshine the
 * source where it peaks: a lesser excess may be the lens's error, and must show as a residual.
 */
final class Intruders {
    private static final double DETECTION_SIGMAS = 4;

    /** The filters that find them, in turn, in σ of the PSF. Later ones find what the brighter ones hid. */
    private static final List<Double> FILTERS = List.of(1.0, 2.0, 1.0, 4.0);

    /** In σ of the PSF: how far from its peak one is fitted, the least σ of its core, and how far it must outshine the source. */
    private static final double REACH = 8;

    private static final double NARROWEST = 0.7;
    private static final double SAME_PLACE = 1;

    /** Of the noise: fainter light is not drawn. */
    private static final double FAINTEST = 0.05;

    /** Of its height: above this, one's color is measured. */
    private static final double COLOR_ISOPHOTE = 0.1;

    private final Raster source;
    private final Raster inverseSigma;
    private final double psfSigma;
    private final double faintest;
    private final Raster left;
    private final List<Blob> blobs = new ArrayList<>();

    /**
     * @param rest what the source leaves of the mean of the bands
     * @param inverseSigma of each cell; 0 where it does not count
     */
    Intruders(Raster rest, Raster source, Raster inverseSigma, double psfSigma, double noise) {
        this.source = source;
        this.inverseSigma = inverseSigma;
        this.psfSigma = psfSigma;
        faintest = FAINTEST * noise;
        left = rest.times(1);
    }

    /** Looks for those that peak where a raster is positive. */
    void findIn(Raster near) {
        for (double filter : FILTERS) {
            double sigma = filter * psfSigma;
            Raster significance = left.filled(cell -> left.at(cell) * inverseSigma.at(cell))
                    .blurred(sigma)
                    .times(2 * Math.sqrt(Math.PI) * sigma);
            significance.peaks(DETECTION_SIGMAS, 1).stream()
                    .map(Raster.Peak::cell)
                    .filter(peak -> near.between(peak) > 0)
                    .forEach(peak -> take(Blob.round(left.between(peak), peak, sigma)));
        }
        // Each is fitted again, now that its neighbors are out of the way.
        List<Blob> found = List.copyOf(blobs);
        blobs.clear();
        for (Blob blob : found) {
            add(blob, blob.height(), left);
            take(blob);
        }
    }

    private void take(Blob guess) {
        double reach = REACH * psfSigma;
        int[] cells = Blob.cellsAround(guess.center(), reach, reach, left);
        Blob blob = guess.fittedTo(left, inverseSigma, cells, NARROWEST * psfSigma, reach);
        double lessChiSquare = IntStream.of(cells)
                .mapToDouble(cell -> {
                    double own = blob.height() * blob.shapeAt(left.middleOf(cell));
                    return own * (2 * left.at(cell) - own) * Math.pow(inverseSigma.at(cell), 2);
                })
                .sum();
        if (lessChiSquare > DETECTION_SIGMAS * DETECTION_SIGMAS
                && blob.center().distanceTo(guess.center()) < reach
                && blob.height() > sourceNear(blob.center())) {
            blobs.add(blob);
            add(blob, -blob.height(), left);
        }
    }

    /** Its highest light within the PSF's σ, since a lens that is a little wrong may have put it there. */
    private double sourceNear(Point place) {
        double reach = SAME_PLACE * psfSigma;
        return IntStream.of(Blob.cellsAround(place, reach, reach, source))
                .mapToDouble(source::at)
                .reduce(0, Math::max);
    }

    private void add(Blob blob, double height, Raster light) {
        for (int cell : blob.cellsAbove(faintest, light)) {
            light.values()[cell] += (float) (height * blob.shapeAt(light.middleOf(cell)));
        }
    }

    /** Their light in each band, from what the source leaves of it. */
    List<Raster> in(List<Raster> bands) {
        Raster mean = Raster.mean(bands);
        return bands.stream()
                .map(band -> {
                    Raster tint = band.minus(mean);
                    Raster untinted = tint.times(1);
                    blobs.forEach(blob -> add(blob, -heightIn(untinted, blob), untinted));
                    return mean.minus(left).minus(untinted.minus(tint));
                })
                .toList();
    }

    private double heightIn(Raster light, Blob blob) {
        double pull = 0;
        double weight = 0;
        for (int cell : blob.cellsAbove(COLOR_ISOPHOTE * blob.height(), light)) {
            double shape = blob.shapeAt(light.middleOf(cell)) * inverseSigma.at(cell);
            pull += shape * light.at(cell) * inverseSigma.at(cell);
            weight += shape * shape;
        }
        return weight > 0 ? pull / weight : 0;
    }
}

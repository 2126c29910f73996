package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * The compact sources that stand out in an image, the strongest first, and its look from afar. They show where its
 * pixels have gone after a crop, a flip or a turn, and a filter hardly moves them.
 *
 * @param sources in FITS pixels
 * @param thumbnail the mean brightness of the cells of a coarse grid, from 0 to 255
 */
public record Landmarks(List<Point> sources, List<Double> thumbnail) {
    static final Landmarks NONE = new Landmarks(List.of(), List.of());

    private static final int LONGEST_SIDE = 1500;
    private static final int CELLS = 12;
    private static final int MOST = 150;
    private static final int MOST_IN_A_CELL = 3;
    private static final double SIGNIFICANT = 8;
    private static final double LEAST_SHARE = 1e-4;
    private static final int MARGIN = 4;

    /** In bins: the Gaussians whose difference finds the sources. */
    private static final double NARROW = 1.2;

    private static final double WIDE = 2.77;

    public Landmarks {
        sources = List.copyOf(sources);
        thumbnail = List.copyOf(thumbnail);
    }

    static Landmarks of(ImageProcessor image) {
        ScreenFrame screen = ScreenFrame.of(image);
        int bin = binOf(screen);
        Raster small = binned(image, bin);
        List<Double> thumbnail = thumbnail(small);

        int[] taken = new int[CELLS * CELLS];
        List<Point> sources = new ArrayList<>();
        for (Raster.Peak peak : peaks(small)) {
            Point at = peak.cell();
            if (sources.size() < MOST
                    && taken[cell(small, (int) Math.round(at.x()), (int) Math.round(at.y()))]++ < MOST_IN_A_CELL) {
                Point pixel = screen.toFits(ScreenPoint.ofArea(bin * (at.x() + 0.5), bin * (at.y() + 0.5)));
                Point center = bin > 1 ? Centroid.snap(image, pixel, bin) : pixel;
                sources.add(new Point(Math.rint(100 * center.x()) / 100, Math.rint(100 * center.y()) / 100));
            }
        }
        return new Landmarks(sources, thumbnail);
    }

    /** A large image is looked at in bins of this many pixels. */
    static int binOf(ScreenFrame screen) {
        return 1 + (Math.max(screen.width(), screen.height()) - 1) / LONGEST_SIDE;
    }

    /** Whether the two look the same from afar, or like negatives; true if this one is blank. */
    boolean looksLike(Landmarks other, double leastCorrelation) {
        if (thumbnail.stream().distinct().count() <= 1) {
            return true;
        }
        return Math.abs(new PearsonsCorrelation().correlation(shades(), other.shades())) > leastCorrelation;
    }

    private double[] shades() {
        return thumbnail.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Raster binned(ImageProcessor image, int bin) {
        int width = Math.max(1, image.getWidth() / bin);
        int height = Math.max(1, image.getHeight() / bin);
        float[] means = new float[width * height];
        Parallel.forEach(height, "", Progress.NONE, row -> {
            for (int y = row * bin; y < Math.min(image.getHeight(), (row + 1) * bin); y++) {
                for (int x = 0; x < Math.min(image.getWidth(), width * bin); x++) {
                    float value = image.getPixelValue(x, y);
                    means[row * width + x / bin] += Float.isFinite(value) ? value / (bin * bin) : 0;
                }
            }
        });
        return new Raster(width, height, means);
    }

    private static int cell(Raster image, int x, int y) {
        return y * CELLS / image.height() * CELLS + x * CELLS / image.width();
    }

    private static List<Double> thumbnail(Raster small) {
        double[] sums = new double[CELLS * CELLS];
        int[] counts = new int[sums.length];
        for (int i = 0; i < small.width() * small.height(); i++) {
            int cell = cell(small, i % small.width(), i / small.width());
            sums[cell] += small.at(i);
            counts[cell]++;
        }
        Arrays.setAll(sums, cell -> sums[cell] / Math.max(1, counts[cell]));
        DoubleSummaryStatistics range = Arrays.stream(sums).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), 1e-6 * Math.abs(range.getMax()) + Double.MIN_NORMAL);
        return Arrays.stream(sums)
                .mapToObj(mean -> Math.rint(255 * (mean - range.getMin()) / span))
                .toList();
    }

    private static List<Raster.Peak> peaks(Raster small) {
        Raster sharp = small.bandPassed(NARROW, WIDE).withSourcesPositive();
        double[] sample = sharp.sample(cell -> true).map(Math::abs).sorted().toArray();
        return sharp.peaks(
                Math.max(SIGNIFICANT * sample[sample.length / 2], LEAST_SHARE * sample[sample.length - 1]), MARGIN);
    }
}

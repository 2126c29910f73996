package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.plugin.filter.GaussianBlur;
import ij.process.Blitter;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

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

    private record Peak(int index, double height) {}

    public Landmarks {
        sources = List.copyOf(sources);
        thumbnail = List.copyOf(thumbnail);
    }

    static Landmarks of(ImageProcessor image) {
        int bin = binOf(new ScreenFrame(image.getWidth(), image.getHeight()));
        FloatProcessor small = binned(image, bin);
        List<Double> thumbnail = thumbnail(small);
        if (Math.min(small.getWidth(), small.getHeight()) <= 2 * MARGIN) {
            return new Landmarks(List.of(), thumbnail);
        }
        FloatProcessor sharp = bandPassed(small);
        ScreenFrame screen = new ScreenFrame(image.getWidth(), image.getHeight());
        int[] taken = new int[CELLS * CELLS];
        List<Point> sources = new ArrayList<>();
        for (Peak peak : peaks(sharp)) {
            int x = peak.index % sharp.getWidth();
            int y = peak.index / sharp.getWidth();
            if (sources.size() < MOST && taken[cell(sharp, x, y)]++ < MOST_IN_A_CELL) {
                Point pixel = screen.toFits(ScreenPoint.ofArea(
                        bin * (x + 0.5 + summit(sharp.getf(x - 1, y), peak.height, sharp.getf(x + 1, y))),
                        bin * (y + 0.5 + summit(sharp.getf(x, y - 1), peak.height, sharp.getf(x, y + 1)))));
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
        double[] one = centered(thumbnail);
        double[] two = centered(other.thumbnail);
        return Math.abs(product(one, two)) > leastCorrelation * Math.sqrt(product(one, one) * product(two, two));
    }

    private static double[] centered(List<Double> values) {
        double mean = values.stream().mapToDouble(value -> value).average().orElse(0);
        return values.stream().mapToDouble(value -> value - mean).toArray();
    }

    private static double product(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    private static FloatProcessor binned(ImageProcessor image, int bin) {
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
        return new FloatProcessor(width, height, means);
    }

    private static int cell(ImageProcessor image, int x, int y) {
        return y * CELLS / image.getHeight() * CELLS + x * CELLS / image.getWidth();
    }

    private static List<Double> thumbnail(FloatProcessor small) {
        double[] sums = new double[CELLS * CELLS];
        int[] counts = new int[sums.length];
        for (int i = 0; i < small.getPixelCount(); i++) {
            int cell = cell(small, i % small.getWidth(), i / small.getWidth());
            sums[cell] += small.getf(i);
            counts[cell]++;
        }
        Arrays.setAll(sums, cell -> sums[cell] / Math.max(1, counts[cell]));
        DoubleSummaryStatistics range = Arrays.stream(sums).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), 1e-6 * Math.abs(range.getMax()) + Double.MIN_NORMAL);
        return Arrays.stream(sums)
                .mapToObj(mean -> Math.rint(255 * (mean - range.getMin()) / span))
                .toList();
    }

    /** With the sources positive, also where they are dark on a bright sky. */
    private static FloatProcessor bandPassed(FloatProcessor small) {
        GaussianBlur blur = new GaussianBlur();
        blur.showProgress(false);
        blur.blurFloat(small, 1.2, 1.2, 0.01);
        ImageProcessor smooth = small.duplicate();
        blur.blurGaussian(smooth, 2.5, 2.5, 0.01);
        small.copyBits(smooth, 0, 0, Blitter.SUBTRACT);
        double skew = IntStream.range(0, small.getPixelCount())
                .mapToDouble(i -> (double) small.getf(i) * small.getf(i) * small.getf(i))
                .sum();
        small.multiply(skew < 0 ? -1 : 1);
        return small;
    }

    private static List<Peak> peaks(FloatProcessor sharp) {
        int width = sharp.getWidth();
        float[] values = (float[]) sharp.getPixels();
        double[] sample = IntStream.iterate(0, i -> i < values.length, i -> i + 1 + values.length / 5003)
                .mapToDouble(i -> Math.abs(values[i]))
                .sorted()
                .toArray();
        double least = Math.max(SIGNIFICANT * sample[sample.length / 2], LEAST_SHARE * sample[sample.length - 1]);
        List<Peak> peaks = new ArrayList<>();
        for (int y = MARGIN; y < sharp.getHeight() - MARGIN; y++) {
            for (int i = y * width + MARGIN; i < (y + 1) * width - MARGIN; i++) {
                boolean highest = values[i] > least;
                for (int near = 0; highest && near < 9; near++) {
                    float neighbor = values[i + (near / 3 - 1) * width + near % 3 - 1];
                    highest = near < 4 ? values[i] > neighbor : values[i] >= neighbor;
                }
                if (highest) {
                    peaks.add(new Peak(i, values[i]));
                }
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.height));
        return peaks;
    }

    /** Of the parabola through three values, from the middle one. */
    private static double summit(double before, double middle, double after) {
        return (after - before) / (2 * (2 * middle - before - after));
    }
}

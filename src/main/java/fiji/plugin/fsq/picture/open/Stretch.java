package fiji.plugin.fsq.picture.open;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** How values become brightness. Only the display range and the lookup table change, never a pixel. */
public enum Stretch {
    /** Linear near the sky and logarithmic above it, so that faint arcs and bright cores both show. */
    ASINH,
    /** IRAF's and DS9's linear range around the sky level. */
    ZSCALE,
    /** Linear from the least value to the greatest. */
    MINMAX;

    private static final int SAMPLES = 100_000;
    private static final int LEVELS = 256;

    /** ImageJ rounds to 256 levels before the lookup table, so a wider range would turn the sky into bands. */
    private static final double WIDEST_RANGE_SIGMAS = 100;

    private static final double SOFTENING = 30;

    void applyTo(ImagePlus image) {
        ImageProcessor pixels = image.getProcessor();
        pixels.setLut(lut());
        pixels.resetMinAndMax();
        double[] sorted = sortedSample(pixels);
        if (this != MINMAX && sorted.length > 0) {
            double[] range = this == ZSCALE ? Zscale.range(sorted) : aroundSky(sorted, pixels.getMax());
            if (range[1] > range[0]) {
                pixels.setMinAndMax(range[0], range[1]);
            }
        }
    }

    private static double[] aroundSky(double[] sorted, double greatest) {
        double sky = sorted[sorted.length / 2];
        double sigma = sky - sorted[(int) (0.16 * sorted.length)];
        return new double[] {Math.max(sorted[0], sky - sigma), Math.min(greatest, sky + WIDEST_RANGE_SIGMAS * sigma)};
    }

    private LUT lut() {
        byte[] gray = new byte[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            double share = level / (LEVELS - 1.0);
            gray[level] = (byte)
                    Math.round((LEVELS - 1) * (this == ASINH ? asinh(SOFTENING * share) / asinh(SOFTENING) : share));
        }
        return new LUT(gray, gray, gray);
    }

    static double asinh(double value) {
        return Math.log(value + Math.sqrt(value * value + 1));
    }

    /** The indices of all pixels, or of so many random ones. */
    static IntStream sites(ImageProcessor pixels, int most) {
        int count = pixels.getPixelCount();
        return count <= most ? IntStream.range(0, count) : new SplittableRandom(1).ints(most, 0, count);
    }

    /** Without NaN, and without the exact zeros that fill a mosaic's margins. */
    private static double[] sortedSample(ImageProcessor pixels) {
        return sites(pixels, SAMPLES)
                .mapToDouble(pixels::getf)
                .filter(value -> Double.isFinite(value) && value != 0)
                .sorted()
                .toArray();
    }
}

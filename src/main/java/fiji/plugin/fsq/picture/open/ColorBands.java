package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Three bands on one grid, shown in color by the asinh stretch of Lupton et al. (2004): it acts on their mean, so a
 * source keeps its hue however bright it is.
 */
public final class ColorBands {
    private static final String PROPERTY = "fsq.bands";
    private static final int SAMPLES = 200_000;
    private static final int LEVELS = 255;

    /** Those of the sampled pixels, by their rank in brightness, whose mean color is made white. */
    private static final double BALANCED_FROM = 0.9;

    private static final double BALANCED_TO = 0.995;

    /** The sky is a little above black, so that its noise shows. */
    private static final double BLACK_SIGMAS = 0.7;

    private final List<FloatProcessor> bands;
    private final float[] skies = new float[3];
    private final float[] gains = new float[3];

    private OptionValues stretch;

    private ColorBands(List<FloatProcessor> bands, ImageProcessor colors, OptionValues options) {
        this.bands = bands;
        balance();
        paint(colors, options);
    }

    /** Red, green and blue; or red and blue, with their mean for green. */
    static ImagePlus imageOf(String title, List<FloatProcessor> bands, OptionValues options) {
        ImagePlus image = new ImagePlus(
                title, new ColorProcessor(bands.get(0).getWidth(), bands.get(0).getHeight()));
        new ColorBands(bands, image.getProcessor(), options).keepIn(image);
        return image;
    }

    /** Empty for any other image, a saved copy among them. */
    public static Optional<ColorBands> of(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof ColorBands bands ? Optional.of(bands) : Optional.empty();
    }

    void keepIn(ImagePlus image) {
        image.setProperty(PROPERTY, this);
    }

    /** The options that it was last painted with. */
    public synchronized OptionValues stretch() {
        return stretch;
    }

    /** Their own values; none if the image was cropped, turned or converted since. */
    public List<FloatProcessor> bandsOn(ImagePlus image) {
        boolean fit = image.getType() == ImagePlus.COLOR_RGB
                && Observation.of(image).change().equals(Optional.of(Affine.IDENTITY))
                && ScreenFrame.of(image).equals(ScreenFrame.of(bands.get(0)));
        return fit ? List.copyOf(bands) : List.of();
    }

    /** With {@link OpenOptions#COLOR}. */
    public synchronized void restretch(ImagePlus image, OptionValues options) {
        if (bandsOn(image).isEmpty()) {
            throw new FsqException(image.getTitle()
                    + " was cropped, turned or converted, so its bands no longer fit it. Use File > Revert first.");
        }
        paint(image.getProcessor(), options);
        Observation.of(image).keepPlace();
        image.updateAndDraw();
    }

    private void balance() {
        int[] sites = Stretch.sites(bands.get(0), SAMPLES).toArray();
        int[] shared = Arrays.stream(sites)
                .filter(i -> bands.stream().allMatch(band -> Float.isFinite(band.getf(i)))
                        && bands.stream().anyMatch(band -> band.getf(i) != 0))
                .toArray();
        double noise = 0;
        for (int band = 0; band < bands.size(); band++) {
            // Bands that hardly overlap are each balanced on their own field.
            double[] sorted = Arrays.stream(shared.length > sites.length / 100 ? shared : sites)
                    .mapToDouble(bands.get(band)::getf)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (sorted.length == 0) {
                continue;
            }
            double sky = sorted[sorted.length / 2];
            double light = Arrays.stream(sorted, (int) (BALANCED_FROM * sorted.length), (int)
                                    Math.ceil(BALANCED_TO * sorted.length))
                            .average()
                            .orElse(sky)
                    - sky;
            double scale = light > 0 ? light : Math.max((sorted[sorted.length - 1] - sky) / LEVELS, Float.MIN_NORMAL);
            skies[band] = (float) sky;
            gains[band] = (float) (1 / scale);
            noise += (sky - sorted[(int) (0.16 * sorted.length)]) / scale / bands.size();
        }
        for (int band = 0; band < 3; band++) {
            gains[band] /= (float) (noise > 0 ? noise : 1);
        }
    }

    private synchronized void paint(ImageProcessor colors, OptionValues options) {
        stretch = options;
        double range = options.get(OpenOptions.COLOR_RANGE);
        double softening = options.get(OpenOptions.COLOR_Q);
        // As Lupton's: a tenth of the range is shown as a tenth of white, whatever the softening.
        double slope = 0.1 * LEVELS / Stretch.asinh(0.1 * softening);
        int width = colors.getWidth();
        Parallel.forEach(colors.getHeight(), "", Progress.NONE, row -> {
            for (int i = row * width; i < (row + 1) * width; i++) {
                double red = level(0, i);
                double blue = level(bands.size() - 1, i);
                double green = bands.size() == 3 ? level(1, i) : (red + blue) / 2;
                double mean = Math.max((red + green + blue) / 3, 1e-6);
                double gain = Math.min(
                        slope * Stretch.asinh(softening * mean / range) / mean,
                        LEVELS / Math.max(red, Math.max(green, blue)));
                colors.set(
                        i,
                        (int) (gain * red + 0.5) << 16 | (int) (gain * green + 0.5) << 8 | (int) (gain * blue + 0.5));
            }
        });
    }

    /** Above black, in the sky's noise; 0 where the band has no data. */
    private double level(int band, int pixel) {
        double level = (bands.get(band).getf(pixel) - skies[band]) * gains[band] + BLACK_SIGMAS;
        return level > 0 && level < Double.POSITIVE_INFINITY ? level : 0;
    }
}

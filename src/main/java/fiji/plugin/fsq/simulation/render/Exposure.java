package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import fiji.plugin.fsq.simulation.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A picture of a mock cluster in three bands, of {@link MockField}'s size, with the lowest row first as in FITS. */
public final class Exposure {
    private static final int PIXELS = MockField.WIDTH * MockField.HEIGHT;

    /** The PSF is a Gaussian of this σ in pixels. */
    private static final double PSF_SIGMA = 0.7;

    private static final int PSF_REACH = 3;

    /** The brightness whose photon noise equals the sky's. */
    private static final double PHOTON_SCALE = 60;

    /** The color picture's asinh stretch: what is black, where it turns from linear to logarithmic, and what is white. */
    private static final double BLACK = -1.1;

    private static final double KNEE = 6;
    private static final double WHITE = 300;

    private final float[][] bands = new float[3][PIXELS];

    private Exposure() {}

    public static Exposure of(MockCluster cluster, Progress progress) {
        Exposure exposure = new Exposure();
        List<Galaxy> galaxies = Scene.of(cluster);
        for (int bottom = 0; bottom < MockField.HEIGHT; bottom += RayBlock.SIZE) {
            progress.update("Tracing rays", (double) bottom / MockField.HEIGHT);
            exposure.paintRow(cluster.mass().lens(), galaxies, bottom);
        }
        RandomStream draws = cluster.draws(RandomStream.Purpose.PIXEL_NOISE);
        for (float[] band : exposure.bands) {
            float[] blurred = blur(blur(band, 1, MockField.WIDTH), MockField.WIDTH, MockField.HEIGHT);
            for (int i = 0; i < PIXELS; i++) {
                band[i] = (float) (blurred[i] + draws.gaussian() * Math.sqrt(1 + blurred[i] / PHOTON_SCALE));
            }
        }
        return exposure;
    }

    /** Red, green or blue, by its place from 0, with the sky subtracted. */
    public float[] band(int band) {
        return bands[band].clone();
    }

    /** The mean of the bands, with the sky subtracted. */
    public float[] gray() {
        float[] gray = new float[PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            gray[i] = (bands[0][i] + bands[1][i] + bands[2][i]) / 3;
        }
        return gray;
    }

    /** Packed RGB, with the top row first as on a screen. One stretch for all bands keeps the hues. */
    public int[] colors() {
        float[] gray = gray();
        int[] colors = new int[PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            double level = Math.max(gray[i] - BLACK, 1e-6);
            double gain = 255 * FastMath.asinh(level / KNEE) / FastMath.asinh(WHITE / KNEE) / level;
            int packed = 0;
            for (float[] band : bands) {
                packed = packed << 8 | (int) Math.max(0, Math.min(255, Math.round(gain * (band[i] - BLACK))));
            }
            colors[(MockField.HEIGHT - 1 - i / MockField.WIDTH) * MockField.WIDTH + i % MockField.WIDTH] = packed;
        }
        return colors;
    }

    private void paintRow(Lens lens, List<Galaxy> galaxies, int bottom) {
        Parallel.forEach(MockField.WIDTH / RayBlock.SIZE, "", Progress.NONE, column -> {
            RayBlock block = new RayBlock(lens, column * RayBlock.SIZE, bottom);
            for (Galaxy galaxy : galaxies) {
                galaxy.glows().forEach(glow -> block.paint(glow, galaxy.efficiency(), bands));
            }
        });
    }

    /** Along one axis, whose neighbors lie {@code stride} apart. The edge pixels stand in for those beyond. */
    private static float[] blur(float[] pixels, int stride, int length) {
        double[] weights = IntStream.rangeClosed(-PSF_REACH, PSF_REACH)
                .mapToDouble(step -> Math.exp(-step * step / (2 * PSF_SIGMA * PSF_SIGMA)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        float[] blurred = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int place = i / stride % length;
            double sum = 0;
            for (int step = -PSF_REACH; step <= PSF_REACH; step++) {
                int neighbor = Math.max(0, Math.min(length - 1, place + step));
                sum += weights[step + PSF_REACH] * pixels[i + (neighbor - place) * stride];
            }
            blurred[i] = (float) (sum / total);
        }
        return blurred;
    }
}

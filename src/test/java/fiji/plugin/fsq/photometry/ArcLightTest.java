package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.open.PictureLight;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArcLightTest {
    private static final double SIGMA_PX = 0.8;

    /** A star on a pixel's middle is narrower than one that four pixels share, but a source's light falls anywhere. */
    @Test
    void thePsfIsTheMeanOfStarsThatFallBetweenPixels() {
        FloatProcessor pixels = new FloatProcessor(PaintedField.WIDTH, PaintedField.HEIGHT);
        Random random = new Random(1);
        for (int pixel = 0; pixel < pixels.getPixelCount(); pixel++) {
            pixels.setf(pixel, (float) random.nextGaussian());
        }
        for (int star = 0; star < 30; star++) {
            addStar(
                    pixels,
                    new Point(
                            60 + 40 * (star % 6) + random.nextDouble(),
                            50 + 40 * Math.floorDiv(star, 6) + random.nextDouble()));
        }

        Psf psf = new ArcLight(PictureLight.of(new ImagePlus("stars", pixels), PaintedField.catalog()), Progress.NONE)
                .measuredPsf();

        // Sharing light among four pixels adds a variance of 1/6 along each axis.
        assertThat(psf.fwhmPx())
                .isCloseTo(
                        Psf.FWHM_PER_SIGMA * Math.sqrt(SIGMA_PX * SIGMA_PX + 1.0 / 6),
                        withinPercentage(100 * psf.error()));
        assertThat(psf.error()).isLessThan(0.15);
    }

    /** As a simulation does it: shared among the nearest pixels, and then blurred. */
    private static void addStar(FloatProcessor pixels, Point star) {
        for (int corner = 0; corner < 4; corner++) {
            int x = (int) star.x() + corner % 2;
            int y = (int) star.y() + corner / 2;
            double flux = 5000 * (1 - Math.abs(star.x() - x)) * (1 - Math.abs(star.y() - y));
            for (int dx = -5; dx <= 5; dx++) {
                for (int dy = -5; dy <= 5; dy++) {
                    double light = flux * Math.exp(-(dx * dx + dy * dy) / (2 * SIGMA_PX * SIGMA_PX));
                    pixels.setf(x + dx, y + dy, pixels.getf(x + dx, y + dy) + (float) light);
                }
            }
        }
    }
}

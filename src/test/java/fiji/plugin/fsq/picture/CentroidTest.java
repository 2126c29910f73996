package fiji.plugin.fsq.picture;

import static fiji.plugin.fsq.picture.Pictures.SOURCE;
import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.Reference;
import ij.io.Opener;
import ij.process.Blitter;
import ij.process.ImageProcessor;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentroidTest {
    private static final Point CLICK = SOURCE.plus(new Point(2.2, -1.7));

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1, 1.5, 3, 8})
    void aSourceIsFoundWithinAHundredthOfAPixelAtEveryPhase(double sigma) {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 10; round++) {
            Point source = new Point(50 + random.nextDouble(), 37 + random.nextDouble());
            ImageProcessor image = star(source, sigma, 0);
            Point click = source.plus(Point.polar(3, round));
            assertThat(Centroid.snap(image, click).distanceTo(source)).isLessThan(0.01);
            image.multiply(-1);
            assertThat(Centroid.snap(image, click).distanceTo(source)).isLessThan(0.01);
        }
    }

    @Test
    void aDarkSourceOnAWhiteColorPictureIsFound() {
        ImageProcessor gray = star(SOURCE, 2, 0).convertToByte(true);
        gray.invert();
        assertThat(Centroid.snap(gray.convertToRGB(), CLICK).distanceTo(SOURCE)).isLessThan(0.01);
    }

    @Test
    void aSlopingSkyAndABlankMarginDoNotPull() {
        ImageProcessor image = star(SOURCE, 1.5, 0);
        for (int i = 0; i < image.getPixelCount(); i++) {
            int x = i % image.getWidth();
            image.setf(i, x < 22 ? Float.NaN : image.getf(i) + 0.8f * x);
        }
        assertThat(Centroid.snap(image, CLICK).distanceTo(SOURCE)).isLessThan(0.01);
    }

    @Test
    void aBlankPixelInTheCoreCostsLessThanATenthOfAPixel() {
        ImageProcessor image = star(SOURCE, 1.5, 0);
        image.setf(31, 21, Float.NaN);
        assertThat(Centroid.snap(image, CLICK).distanceTo(SOURCE)).isLessThan(0.1);
    }

    @Test
    void aSaturatedCoreIsCentered() {
        ImageProcessor image = star(SOURCE, 4, 0);
        image.max(30);
        assertThat(Centroid.snap(image, CLICK).distanceTo(SOURCE)).isLessThan(0.02);
    }

    @Test
    void aFaintSourceBesideABrightOneKeepsItsClick() {
        ImageProcessor image = star(SOURCE, 1.2, 0.5);
        ImageProcessor neighbor = star(SOURCE.plus(new Point(9, 0)), 1.2, 0);
        neighbor.multiply(5);
        image.copyBits(neighbor, 0, 0, Blitter.ADD);
        assertThat(Centroid.snap(image, CLICK).distanceTo(SOURCE)).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void aClickOnEmptySkyStaysWhereItIs(double noise) {
        ImageProcessor image = star(SOURCE, 1.5, noise);
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            Point click = new Point(random.nextDouble(42, 125), random.nextDouble(-3, 84));
            assertThat(Centroid.snap(image, click)).isEqualTo(click);
        }
        image.set(Double.NaN);
        assertThat(Centroid.snap(image, CLICK)).isEqualTo(CLICK);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 5, 12})
    void aClickOnALargeGalaxysOutskirtsStaysWhereItIs(double reach) {
        Point center = new Point(60.3, 40.6);
        ImageProcessor galaxy = star(center, 9, 0);
        Point outside = center.plus(Point.polar(reach + 0.5, 1));
        assertThat(Centroid.snap(galaxy, outside, reach)).isEqualTo(outside);
        assertThat(Centroid.snap(galaxy, center.plus(Point.polar(reach - 0.5, 1)), reach)
                        .distanceTo(center))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"804, 251", "1100, 368"})
    void aLensedImageBesideAGalaxyIsNotPulledOntoIt(double x, double y) {
        ImageProcessor hubble = new Opener()
                .openImage(Reference.path("pictures/a2744_hubble.png").toString())
                .getProcessor();
        Point click = new Point(x, y);
        assertThat(Centroid.snap(hubble, click).distanceTo(click)).isLessThanOrEqualTo(5);
    }

    private static ImageProcessor star(Point at, double sigma, double noise) {
        return ScreenFrame.pixelsOf(Pictures.star(at, sigma, noise));
    }
}

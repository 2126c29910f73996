package fiji.plugin.fsq.picture.place;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.sky.Wcs;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** ImageJ moves the pixels of the sample; a star that is found anew in them says where the WCS should now put it. */
class ChangedPixelsTest {
    private static Observation sample(String name) {
        return Pictures.open(SampleFiles.SAMPLES.resolve(name), "");
    }

    static Stream<Arguments> changes() {
        Map<String, UnaryOperator<ImageProcessor>> changes = new LinkedHashMap<>();
        changes.put("rotation by 28°", inPlace(pixels -> pixels.rotate(28)));
        changes.put("rotation by 0.5°", inPlace(pixels -> pixels.rotate(0.5)));
        changes.put("translation", inPlace(pixels -> pixels.translate(3, -17)));
        changes.put("flip after a filter", inPlace(pixels -> {
            pixels.smooth();
            pixels.flipHorizontal();
        }));
        changes.put("quarter turn", ImageProcessor::rotateRight);
        changes.put("crop", pixels -> {
            pixels.setRoi(170, 90, 380, 330);
            return pixels.crop();
        });
        changes.put("enlargement", pixels -> pixels.resize(1080, 840));
        changes.put("halving", pixels -> pixels.resize(360, 280, true));
        changes.put("stretch", pixels -> pixels.resize(900, 560));
        changes.put("blur", inPlace(pixels -> pixels.blurGaussian(6)));
        changes.put("inversion", inPlace(ImageProcessor::invert));
        return Stream.of("cluster.fits", "cluster.png")
                .flatMap(name -> changes.entrySet().stream()
                        .map(change -> Arguments.of(name, change.getKey(), change.getValue())));
    }

    private static UnaryOperator<ImageProcessor> inPlace(Consumer<ImageProcessor> change) {
        return pixels -> {
            change.accept(pixels);
            return pixels;
        };
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("changes")
    void aCatalogStaysOnItsPixels(String name, String what, UnaryOperator<ImageProcessor> change) {
        Observation observation = sample(name);
        observation.anchor();
        ImagePlus image = observation.image();
        Point place = new Point(440, 330);
        FloatProcessor tracer = new FloatProcessor(image.getWidth(), image.getHeight());
        tracer.setf(439, image.getHeight() - 330, 1000);
        tracer.blurGaussian(2.5);
        UnaryOperator<ImageProcessor> smoothly = pixels -> {
            pixels.setInterpolationMethod(ImageProcessor.BILINEAR);
            pixels.setBackgroundValue(0);
            return change.apply(pixels);
        };
        image.setProcessor(smoothly.apply(image.getProcessor()));

        Point found =
                Observation.of(image).locate(Pictures.catalog(Frame.PIXELS)).toPixel(place);

        assertThat(Observation.of(image).change()).as(what).isPresent();
        ImageProcessor moved = smoothly.apply(tracer);
        Point traced = Centroid.snap(moved, found.plus(new Point(1, 1)));
        assertThat(traced.distanceTo(found)).isLessThan(0.25);
    }

    @Test
    void anotherPictureInItsPlaceLosesTheWcsUntilRevert() {
        ImagePlus image = sample("cluster.fits").image();
        Optional<Wcs> wcs = Observation.of(image).wcs();
        image.getProcessor().set(0);
        image.getProcessor().noise(1);
        assertThat(Observation.of(image).wcs()).isEmpty();
        assertThat(Observation.of(image).warnings()).singleElement().asString().contains("Revert");

        image.revert();

        assertThat(Observation.of(image).wcs()).isPresent().isEqualTo(wcs);
        assertThat((float[]) image.getProcessor().getPixels())
                .isEqualTo(sample("cluster.fits").image().getProcessor().getPixels());
    }
}

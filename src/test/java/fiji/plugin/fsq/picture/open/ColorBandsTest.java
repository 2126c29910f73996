package fiji.plugin.fsq.picture.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorBandsTest {
    @TempDir
    Path folder;

    /** The star of {@link Pictures}, on another grid. */
    private Path band(String name, Affine grid, double sigma) {
        Path file = folder.resolve(name);
        FitsWriter.write(
                file,
                Pictures.star(grid.apply(Pictures.SOURCE), sigma, 0.05),
                Optional.of(Pictures.WCS.resampled(grid)),
                List.of());
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bin=2", "cutout=11:70,21:80"})
    void aPointSourceFallsOnOnePlaceInAllThreeBands(String part) {
        Path green = band("g.fits", Affine.similarity(0.8, 0.5, false, new Point(60.3, -8.7)), 2.4);
        Path blue = band("b.fits", Affine.similarity(1.3, -0.3, true, new Point(70.1, -41.2)), 3.9);
        Observation color = Pictures.open(
                band("r.fits", Affine.IDENTITY, 3),
                "green=[" + green + "] blue=[" + blue + "] color_range=3000 " + part);

        Point expected = color.wcs().orElseThrow().fromSky(Pictures.WCS.toSky(Pictures.SOURCE));
        for (int channel = 0; channel < 3; channel++) {
            Point found =
                    Centroid.snap(color.image().getProcessor().toFloat(channel, null), expected.plus(new Point(1, 1)));
            assertThat(found.distanceTo(expected)).as("channel %d", channel).isLessThan(0.05);
        }
    }

    /** The star, with this value in the pixels from the first to before the second. */
    private Path blanked(String name, float blank, int from, int to) {
        FitsRaster raster = Pictures.star(Pictures.SOURCE, 3, 0.05);
        Arrays.fill(raster.values(), from, to, blank);
        FitsWriter.write(folder.resolve(name), raster, Optional.of(Pictures.WCS), List.of());
        return folder.resolve(name);
    }

    private static int[] colors(Observation picture) {
        return (int[]) picture.image().getProcessor().getPixels();
    }

    @Test
    void zerosInTheRedBandAreAsBlanks() {
        String others = "blue=[" + band("b.fits", Affine.IDENTITY, 3) + "]";

        assertThat(colors(Pictures.open(blanked("zero.fits", 0, 0, 6000), others)))
                .isEqualTo(colors(Pictures.open(blanked("nan.fits", Float.NaN, 0, 6000), others)));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, Float.NaN})
    void anEmptyBandGivesWayToAnotherWithAWarning(float blank) {
        Path red = band("r.fits", Affine.IDENTITY, 3);
        Observation picture =
                Pictures.open(red, "blue=[" + blanked("b.fits", blank, 0, Pictures.WIDTH * Pictures.HEIGHT) + "]");

        assertThat(picture.warnings()).singleElement().asString().contains("the blue band has no data");
        assertThat(Pictures.valueAt(picture, 31, 59)).isGreaterThan(200);
    }

    @Test
    void bandsThatShareNoPixelAreStillShown() {
        Observation picture = Pictures.open(
                blanked("r.fits", Float.NaN, 0, 4800), "blue=[" + blanked("b.fits", Float.NaN, 4800, 9600) + "]");

        assertThat(picture.image().getPixel(30, Pictures.HEIGHT - 59)[0]).isGreaterThan(100);
    }

    @Test
    void aSourceKeepsItsHueHoweverBrightAndWhateverTheStretch() {
        Random random = new Random(1);
        List<FloatProcessor> bands =
                Stream.generate(() -> new FloatProcessor(100, 100)).limit(3).toList();
        for (int i = 0; i < 10_000; i++) {
            float noise = (float) random.nextGaussian();
            for (int band = 0; band < 3; band++) {
                bands.get(band).setf(i, i == 1 || i == 2 ? (i == 1 ? 100 : 10_000) * (4 - band) : noise);
            }
        }
        ImagePlus image = ColorBands.imageOf("color", bands, OptionValues.NONE);
        int before = image.getPixel(1, 0)[0];
        ColorBands.of(image).orElseThrow().restretch(image, Pictures.options("color_range=600"));

        assertThat(image.getPixel(1, 0)[0]).isLessThan(before);
        for (int x : List.of(1, 2)) {
            int[] rgb = image.getPixel(x, 0);
            assertThat((double) rgb[2] / rgb[0]).isCloseTo(0.5, within(0.03));
        }
    }

    @Test
    void aBandOfAnotherFieldIsRefusedByName() {
        Path far = band("far.fits", Affine.similarity(1, 0, false, new Point(5000, 0)), 2);
        assertThatThrownBy(() -> Pictures.open(band("r.fits", Affine.IDENTITY, 3), "green=[" + far + "]"))
                .hasMessageContainingAll("far.fits", "does not overlap");
    }
}

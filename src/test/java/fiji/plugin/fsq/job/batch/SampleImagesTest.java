package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleImagesTest {
    private static final Path SAMPLES = Path.of("sample-images");

    @Test
    void theSamplesAreWhatTheirCommandMakes(@TempDir Path folder) throws IOException {
        SimulateJob.run(SampleFiles.optionsOf("sample"), folder, Progress.NONE);
        for (String name : List.of("cluster.ims", "cluster_sky.csv", "truth.csv")) {
            assertThat(SAMPLES.resolve(name)).hasSameTextualContentAs(folder.resolve(name));
        }
        assertThat(header(SAMPLES)).isEqualTo(header(folder));
        // By pixels, since compression and the last bit of a logarithm differ between machines.
        for (String name : List.of("cluster.fits", "cluster.png")) {
            ImageProcessor shipped = open(SAMPLES.resolve(name)).getProcessor();
            ImageProcessor made = open(folder.resolve(name)).getProcessor();
            assertThat(IntStream.range(0, made.getPixelCount())
                            .filter(i -> made.get(i) != shipped.get(i))
                            .count())
                    .as(name)
                    .isLessThan(10);
        }
    }

    @Test
    void theMergerIsWhatItsCommandMakes(@TempDir Path folder) throws IOException {
        SimulateJob.run(SampleFiles.optionsOf("merger"), folder, Progress.NONE);
        Map.of(
                        "merger.csv",
                        "cluster.csv",
                        "merger_members.csv",
                        "cluster_members.csv",
                        "merger_truth.csv",
                        "truth.csv")
                .forEach((shipped, made) ->
                        assertThat(rounded(SAMPLES.resolve(shipped))).isEqualTo(rounded(folder.resolve(made))));
    }

    /** The last of a double's digits depend on the order of the lens's sums. */
    private static String rounded(Path file) {
        return Pattern.compile("\\d+\\.\\d{10,}")
                .matcher(contentOf(file.toFile(), StandardCharsets.UTF_8))
                .replaceAll(number -> Text.significant(Double.parseDouble(number.group()), 10));
    }

    @Test
    void theyTakeLessThanThreeMegabytes() {
        assertThat(Stream.of(SAMPLES.toFile().listFiles())
                        .mapToLong(File::length)
                        .sum())
                .isBetween(1L, 3_000_000L);
    }

    @Test
    void theSkyCatalogFallsOnThePixelCatalog() {
        Placement placement = Observation.of(open(SAMPLES.resolve("cluster.fits")))
                .locate(CatalogReader.read(SAMPLES.resolve("cluster_sky.csv")));
        List<Point> pixels = CatalogReader.read(SAMPLES.resolve("cluster.ims")).positions();
        assertThat(placement.catalog().positions()).hasSize(40).hasSameSizeAs(pixels);
        for (int i = 0; i < pixels.size(); i++) {
            assertThat(placement.toPixel(placement.catalog().positions().get(i)).distanceTo(pixels.get(i)))
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"cluster.fits, 0.05", "cluster.png, 0.2"})
    void thePointSourceShinesWhereTheCatalogSays(String name, double pixels) {
        ImageProcessor picture = open(SAMPLES.resolve(name)).getProcessor();
        for (Point image :
                CatalogReader.read(SAMPLES.resolve("cluster.ims")).positions().subList(0, 4)) {
            assertThat(Centroid.snap(picture, image.plus(new Point(1, -1))).distanceTo(image))
                    .isLessThan(pixels);
        }
    }

    private static String header(Path folder) throws IOException {
        return Files.readString(folder.resolve("cluster.fits"), StandardCharsets.ISO_8859_1)
                .substring(0, 2880);
    }

    private static ImagePlus open(Path file) {
        return PictureOpener.open(file, OptionValues.NONE, Progress.NONE).image();
    }
}

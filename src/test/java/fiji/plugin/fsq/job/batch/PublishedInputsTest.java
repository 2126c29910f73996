package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as journals and archives serve them, with what is right for each. */
class PublishedInputsTest {
    private static Path input(String name) {
        return Reference.path("../inputs/" + name);
    }

    private static List<Batch.Item> run(String catalog, String options) {
        List<Batch.Item> items = new ArrayList<>();
        Batch.run(
                List.of(input(catalog)),
                CenterOptions.ALL
                        .and(OptionTable.of(JobOptions.IMAGE))
                        .parse(MacroOptions.parse("method=fsq subset_count=3 " + options)),
                Progress.NONE,
                items::add);
        return items;
    }

    private static Table row(String catalog, String options) {
        return run(catalog, options).get(0).rows();
    }

    @Test
    void everyFileGivesItsCountsAndItsCenter() {
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> expected : Reference.expected("../inputs")) {
            String image = expected.get("image");
            Table found = row(expected.get("catalog"), image.isEmpty() ? "" : "image=[" + input(image) + "]");
            double onSky = "avm.jpg".equals(image) ? 11.0 / 3600 : 2e-5;
            Map<String, Double> tolerances =
                    new HashMap<>(Map.of("systems", 0.0, "quads", 0.0, "ra_deg", onSky, "dec_deg", onSky));
            // Pixels that TPV distorts are fitted on the sky, so x and y are no pixels there.
            if (!"tpv.fits".equals(image)) {
                tolerances.putAll(Map.of("x", 0.01, "y", 0.01));
            }
            tolerances.forEach((column, tolerance) -> {
                if (!expected.get(column).isEmpty()) {
                    softly.assertThat(
                                    found.cell(0, column) instanceof Cell.Numeric number ? number.value() : Double.NaN)
                            .as("%s of %s", column, expected)
                            .isCloseTo(Reference.number(expected, column), within(tolerance));
                }
            });
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource({
        "sextractor.cat, columns=system:VECTOR_ASSOC",
        "radians.csv, columns=radian",
        "eight_columns.txt, 'columns=system,-,x,y,z'",
        "two_clusters.csv, cluster=south"
    })
    void theOptionThatTheMessageNamesReadsTheFile(String catalog, String option) {
        Table found = row(catalog, option);
        assertThat(found.cell(0, "quads").text()).isEqualTo("5");
        assertThat(found.cell(0, "status").text()).isEqualTo("ok");
    }

    @Test
    void whatCannotBeSettledIsSaid() {
        assertThat(row("radians.csv", "").cell(0, "message").text()).contains("columns=radian");
        assertThat(row("eight_columns.txt", "").cell(0, "message").text()).contains("columns=");
        assertThat(row("pixels.csv", "image=[" + input("dss_plate.fits") + "]")
                        .cell(0, "message")
                        .text())
                .contains("DSS plate");
        assertThatThrownBy(() -> CatalogReader.read(input("two_clusters.csv")))
                .hasMessageContainingAll("north, south", "cluster=")
                .hasMessageNotContaining("line");
    }

    @Test
    void aBatchTakesEachClusterOfATable() {
        assertThat(run("two_clusters.csv", ""))
                .extracting(item -> item.rows().cell(0, "catalog").text().replaceFirst(".*csv", "")
                        + item.rows().cell(0, "quads").text())
                .containsExactly("[north]5", "[south]5");
    }

    @Test
    void aNullMagnificationIsNoParity() {
        assertThat(run("mu_minus99.csv", "")
                        .get(0)
                        .report()
                        .orElseThrow()
                        .systems()
                        .get(1)
                        .quad()
                        .orElseThrow()
                        .ranks())
                .containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exif6.jpg", "jpeg_in.tif", "lzw16.tif", "tiled.tif", "big.tif"})
    void everyPictureShowsTheSampleUpright(String name) {
        ImageProcessor sample = PictureOpener.open(
                        SampleFiles.SAMPLES.resolve("cluster.png"), OptionValues.NONE, Progress.NONE)
                .image()
                .getProcessor()
                .resize(180, 140, true);
        ImageProcessor opened = PictureOpener.open(input(name), OptionValues.NONE, Progress.NONE)
                .image()
                .getProcessor();

        assertThat(List.of(opened.getWidth(), opened.getHeight())).containsExactly(180, 140);
        assertThat(IntStream.range(0, 180 * 140)
                        .mapToDouble(i -> Math.abs(
                                opened.getPixelValue(i % 180, i / 180) - sample.getPixelValue(i % 180, i / 180)))
                        .average()
                        .orElseThrow())
                .isLessThan(5);
    }
}

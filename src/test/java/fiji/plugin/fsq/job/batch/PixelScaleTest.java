package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.CatalogWriter;
import fiji.plugin.fsq.io.catalog.ExportFormat;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pixels with a size, but no place on the sky. */
class PixelScaleTest {
    private static final Path PIXELS = SampleFiles.SAMPLES.resolve("cluster.ims");

    @TempDir
    Path folder;

    private static Report run(Path catalog, String options) {
        List<Batch.Item> items = new ArrayList<>();
        Batch.run(
                List.of(catalog),
                CenterOptions.ALL
                        .and(JobOptions.PICTURE)
                        .and(OptionTable.of(JobOptions.IMAGE, JobOptions.OUT))
                        .parse(MacroOptions.parse("peak_draws=100 " + options)),
                Progress.NONE,
                items::add);
        assertThat(items.get(0).failure()).isEmpty();
        return items.get(0).report().orElseThrow();
    }

    private static double number(Table table, String column) {
        return table.cell(0, column) instanceof Cell.Numeric cell ? cell.value() : Double.NaN;
    }

    private Path calibrated(String unit, double width, double height) {
        ImagePlus image = IJ.createImage("press", "8-bit ramp", 720, 560, 1);
        Calibration calibration = image.getCalibration();
        calibration.setUnit(unit);
        calibration.pixelWidth = width;
        calibration.pixelHeight = height;
        new FileSaver(image).saveAsTiff(folder.resolve("press.tif").toString());
        return folder.resolve("press.tif");
    }

    @Test
    void pixelScaleAloneGivesTheMassAndTheProjectOfTheSameCatalogInArcsec() {
        Catalog sample = CatalogReader.read(SampleFiles.SAMPLES.resolve("cluster_sky.csv"));
        Path arcsec = folder.resolve("arcsec.csv");
        Path pixels = folder.resolve("pixels.csv");
        Point corner = new Point(40, 30);
        CatalogWriter.write(arcsec, sample.inFrame(Frame.ARCSEC, corner::plus), ExportFormat.CSV);
        CatalogWriter.write(
                pixels, sample.inFrame(Frame.PIXELS, point -> corner.plus(point).times(10)), ExportFormat.CSV);
        Table expected = HaloTable.of(run(arcsec, "lens_redshift=0.4"));
        Table scaled =
                HaloTable.of(run(pixels, "lens_redshift=0.4 pixel_scale=0.1 save=lenstool out=[" + folder + "]"));

        assertThat(scaled.cell(0, "unit").text()).isEqualTo("pixel");
        assertThat(0.1 * number(scaled, "x")).isCloseTo(number(expected, "x"), within(0.02));
        assertThat(number(scaled, "mass_100kpc_msun") / number(expected, "mass_100kpc_msun"))
                .isCloseTo(1, within(0.01));
        Catalog project = CatalogReader.read(folder.resolve("pixels_csv/lenstool/input.par"));
        assertThat(project.positions())
                .zipSatisfy(
                        CatalogReader.read(arcsec).positions(),
                        (found, put) -> assertThat(found.distanceTo(put)).isLessThan(1e-6));
        assertThat(project.cluster()
                        .importedHalos()
                        .get(0)
                        .center()
                        .distanceTo(new Point(number(expected, "x"), number(expected, "y"))))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"arcsec, 0.05, 0.05", "mas, 30, 0.03", "arcmin, 0.001, 0.06", "deg, 0.00001, 0.036", "inch, 0.01, NaN"})
    void aCalibrationInAnAngleIsTheScale(String unit, double width, double arcsec) {
        Table results = ResultTable.of(run(PIXELS, "method=fsq image=[" + calibrated(unit, width, width) + "]"));
        assertThat(number(results, "arcsec_per_unit")).isCloseTo(arcsec, within(1e-5));
    }

    @Test
    void aScaleThatCannotBeUsedIsWarnedOf() {
        assertThat(run(PIXELS, "method=fsq image=[" + calibrated("arcsec", 0.1, 0.2) + "]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("not square");
        assertThat(run(SampleFiles.SAMPLES.resolve("cluster_sky.csv"), "method=fsq pixel_scale=0.1")
                        .warnings())
                .singleElement()
                .asString()
                .contains("pixel_scale is not used");
    }

    @Test
    void anExportedCatalogKeepsItsScale() {
        Path file = folder.resolve("clicks.csv");
        CatalogWriter.write(file, run(PIXELS, "method=fsq pixel_scale=0.0655").catalog(), ExportFormat.CSV);
        assertThat(CatalogReader.read(file).frame()).isEqualTo(Frame.pixelsOf(0.0655));
    }
}

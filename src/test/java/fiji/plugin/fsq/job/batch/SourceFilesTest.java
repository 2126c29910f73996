package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.sky.HeaderValues;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import nom.tam.fits.HeaderCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
    /** The sample's system 3 is a round Gaussian of scale 1.7 pixels, shrunk where it is magnified more than ten times. */
    private static final Path CATALOG = Path.of("sample-images", "cluster.ims");

    @TempDir
    Path folder;

    @Test
    void aSourceGetsItsRowItsFitsAndItsFigures() throws IOException {
        run("reconstruct=3,8 psf=0.19 figure_format=pdf");

        Path own = folder.resolve("cluster_ims");
        assertThat(own.toFile().list())
                .contains("sources.csv", "source_3.fits", "source_3.png", "source_3.pdf", "source_8.fits");
        List<Map<String, String>> rows = rows();
        assertThat(Double.parseDouble(rows.get(0).get("half_light_arcsec")))
                .isCloseTo(0.1 * 1.7 * Math.sqrt(Math.log(2)), withinPercentage(15));
        assertThat(rows).extracting(row -> row.get("system")).containsExactly("3", "8");
        // Its three knots form a regular triangle, and any two of them a bar.
        assertThat(Double.parseDouble(rows.get(1).get("axis_ratio"))).isGreaterThan(0.7);
        HeaderValues cards = new FitsFile(own.resolve("source_3.fits"))
                .image(Optional.empty())
                .header()
                .cards();
        assertThat(cards.text("CUNIT1")).isEqualToIgnoringCase("arcsec");
        assertThat(cards.number("PIXAREA")).isCloseTo(Math.pow(cards.number("CDELT1") / 0.1, 2), withinPercentage(0.1));

        run("reconstruct=3 psf=[" + psfFile() + "]");

        assertThat(Double.parseDouble(rows().get(0).get("psf_arcsec"))).isCloseTo(0.19, withinPercentage(2));
        assertThat(own.toFile().list()).contains("source_3.png").doesNotContain("source_8.fits", "source_3.pdf");
        assertThat(own.resolve("settings.txt")).content().contains("psf=psf.fits");
    }

    @Test
    void aStretchedPictureOfSixteenBitsGetsItsSourceButNoNumbers() throws IOException {
        ImageProcessor levels = PictureOpener.open(
                        Path.of("sample-images", "cluster.fits"), OptionValues.NONE, Progress.NONE)
                .image()
                .getProcessor();
        levels.add(10);
        levels.sqrt();
        levels.resetMinAndMax();
        Path png = folder.resolve("stretched.png");
        ImageIO.write(levels.convertToShortProcessor().get16BitBufferedImage(), "png", png.toFile());

        run("reconstruct=3 members=none image=[" + png + "]");

        assertThat(folder.resolve("cluster_ims/source_3.fits")).exists();
        assertThat(rows().get(0)).containsEntry("resolved", "").containsEntry("magnification", "");
        assertThat(rows().get(0).get("message")).contains("16-bit");
    }

    @ParameterizedTest
    @CsvSource({
        "reconstruct=30, 30",
        "reconstruct=3 method=fsq, needs the halo fit",
        "reconstruct=3 psf=-1, above 0",
        "reconstruct=3 psf=190, in arcsec"
    })
    void aMistakeIsNamed(String options, String message) {
        assertThatThrownBy(() -> run(options)).hasMessageContaining(message);
    }

    /** A Gaussian of 0.19″, in samples of 0.025″. */
    private Path psfFile() {
        Raster blank = Raster.blank(41, 41);
        Raster star = blank.filled(cell ->
                Math.pow(0.5, Math.pow(blank.middleOf(cell).distanceTo(new Point(20, 20)) * 0.025 / 0.095, 2)));
        Path file = folder.resolve("psf.fits");
        FitsWriter.write(
                file,
                new FitsRaster(41, 41, star.values()),
                Optional.empty(),
                List.of(new HeaderCard("PIXELSCL", 0.025)));
        return file;
    }

    private List<Map<String, String>> rows() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("cluster_ims/sources.csv"));
        List<String> names = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", names.size()))
                .map(cells ->
                        names.stream().collect(Collectors.toMap(name -> name, name -> cells[names.indexOf(name)])))
                .toList();
    }

    private void run(String options) {
        Map<String, String> given = new HashMap<>(Map.of(
                "method",
                "halos",
                "peak_draws",
                "100",
                "save",
                "table",
                "image",
                "sample-images/cluster.fits",
                "out",
                folder.toString()));
        given.putAll(MacroOptions.parse(options));
        OptionValues values = CenterOptions.ALL
                .and(OptionTable.of(JobOptions.IMAGE, JobOptions.OUT))
                .parse(given);
        Batch.run(
                List.of(CATALOG),
                values,
                Progress.NONE,
                item -> assertThat(item.failure()).isEmpty());
    }
}

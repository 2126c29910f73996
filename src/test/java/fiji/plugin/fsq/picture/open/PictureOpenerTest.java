package fiji.plugin.fsq.picture.open;

import static fiji.plugin.fsq.picture.Pictures.SOURCE;
import static fiji.plugin.fsq.picture.Pictures.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.SkyReadout;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import nom.tam.fits.HeaderCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureOpenerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "tif"})
    void aPhotoOpensByContentTheRightWayUpAndSaysWhenItIsCutShort(String format) throws IOException {
        ImagePlus star = new ImagePlus("star", ScreenFrame.pixelsOf(Pictures.star(SOURCE, 3, 0.5)));
        Path file = folder.resolve("pré cis");
        ImagePlus color = new ImagePlus("color", star.getProcessor().convertToRGB());
        if (format.equals("tif")) {
            new FileSaver(color).saveAsTiff(file.toString());
        } else {
            ImageIO.write(color.getBufferedImage(), format, file.toFile());
        }
        assertThat(Centroid.snap(open(file, "").image().getProcessor(), new Point(30, 60))
                        .distanceTo(SOURCE))
                .isLessThan(0.05);
        assertThatThrownBy(() -> open(file, "bin=2")).hasMessageContaining("bin applies only to FITS");

        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 200));
        assertThatThrownBy(() -> open(file, ""))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void aPixelCatalogLandsOnAMassMapByTheMapsOwnCoordinates() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int x = 100; x < 140; x += 2) {
            for (int y = 10; y < 30; y += 2) {
                rows.append(x + " " + y + " " + (x + y / 100.0) + "\n");
            }
        }
        Observation map = open(Files.writeString(folder.resolve("a.mas600"), rows), "");
        Point pixel = map.place(Pictures.catalog(Frame.PIXELS)).toPixel(new Point(106, 24));
        assertThat(pixel).isEqualTo(new Point(4, 8));
        assertThat(Pictures.valueAt(map, 4, 8)).isCloseTo(106.24, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Stretch.class)
    void aStretchLeavesTheValuesAndShowsAFaintSourceBesideABrightStar(Stretch stretch) {
        FitsRaster raster = Pictures.star(SOURCE, 2, 10);
        raster.values()[0] = 1e7f;
        raster.values()[1] = Float.NaN;
        Path file = folder.resolve("faint.fits");
        FitsWriter.write(file, raster, Optional.empty(), List.of());
        Observation observation = open(file, "stretch=" + stretch);
        assertThat(Pictures.valueAt(observation, 1, 1)).isEqualTo(1e7);
        int gray = observation.image().getBufferedImage().getRGB(30, 21) & 0xff;
        assertThat(gray > 100).isEqualTo(stretch != Stretch.MINMAX);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cutout=121:130,1:5|outside its 120 × 80",
                "cutout_sky=180,30,10|outside",
                "cutout=9:1,1:5|rising ranges",
                "bin=81|larger than the image",
                "plane=2|no plane 2",
                "cutout=1:2,1:2 cutout_sky=0,0,1|not both"
            })
    void aSectionThatIsNotThereIsRefused(String options, String cause) {
        Path file = Pictures.starFile(folder, Optional.of(Pictures.WCS));
        assertThatThrownBy(() -> open(file, options))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsNoPictureIsNamed() throws IOException {
        assertThatThrownBy(() -> open(folder.resolve("absent"), "")).hasMessageContainingAll("absent", "no such file");
        assertThatThrownBy(() -> open(folder, ""))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("cannot be read");
        for (String text : List.of("", "system,x,y\n1,2,3\n")) {
            Path file = Files.writeString(folder.resolve("a.fits"), text);
            assertThatThrownBy(() -> open(file, "")).hasMessageContaining("no FITS, PNG");
        }
    }

    @Test
    void theCursorShowsTheSkyAndTheTrueValueThroughBothOpeners() {
        Path file = folder.resolve("scaled.fits");
        Wcs wcs = Wcs.tan(new SkyPosition(150, -0.5), new Point(3, 1), Affine.IDENTITY);
        List<HeaderCard> scaling = List.of(new HeaderCard("BSCALE", 0.5, ""), new HeaderCard("BZERO", 100, ""));
        FitsWriter.write(file, new FitsRaster(3, 2, new float[] {1, 2, 3, 4, 5, 6}), Optional.of(wcs), scaling);
        for (ImagePlus image : List.of(open(file, "").image(), new Opener().openImage(file.toString()))) {
            assertThat(SkyReadout.text(image, ScreenPoint.ofPoint(2, 1)).orElseThrow())
                    .contains("10:00:00.0", "00:30:00.0")
                    .endsWith("x=2, y=1, value=101.5");
        }
    }
}

package fiji.plugin.fsq.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesIT {
    @TempDir
    Path home;

    @Test
    void aNewcomerAlignsSdssJ1004AndTheRecordingReplaysHeadless() throws IOException {
        RealImageJ.in(home)
                .play(
                        Newcomer.class,
                        Reference.path("pictures/sdssj1004_50x50arcsec.jpg").toString(),
                        Reference.path("catalogs/sdssj1004_grale.txt").toString());
        String replay = RealImageJ.in(home)
                .runHeadless(Files.readString(home.resolve("recorded.ijm")) + "if (Overlay.size > 0) print('drawn');")
                .output();
        assertThat(replay.replace('\n', ' '))
                .contains("not mirrored", "over 4 points", "drawn")
                .doesNotContain("Warning", "Error");
    }

    /** Opens the picture, marks the quasar's images roughly, and chooses the catalog. */
    public static final class Newcomer implements Scenario {
        private static final List<Point> QUASAR =
                List.of(new Point(590, 699), new Point(364, 606), new Point(537, 408), new Point(337, 534));

        @Override
        public void play(User user, List<String> files) throws IOException {
            Recorder recorder = user.startRecording();
            user.choose("Open Observation...");
            Window dialog = user.window("Open Observation");
            user.set(dialog, "image", files.get(0));
            user.press(dialog, "OK");
            user.waitForEndOf("Open Observation...");
            ImagePlus picture = WindowManager.getCurrentImage();

            user.choose("Align Picture...");
            Window prompt = user.window("Mark Images");
            user.raise(picture.getWindow());
            QUASAR.forEach(image -> user.click(user.onScreen(picture, image.x() + 3, image.y() - 2)));
            user.waitUntil("Continue", () -> user.find(prompt, "Continue").isEnabled());
            user.screenshot("align-marks");
            user.press(prompt, "Continue");
            Window align = user.window("Align Picture");
            user.set(align, "catalog", files.get(1));
            user.waitUntil("the residual", () -> user.read(align, "preview").contains("residual"));
            user.screenshot("align-dialog", align);
            user.press(align, "OK");
            user.waitForEndOf("Align Picture...");
            user.screenshot("align-result", picture.getWindow());

            Observation observation = Observation.of(picture);
            Placement placement =
                    observation.place(PickedCatalog.stored(picture).orElseThrow());
            List<Point> landed = placement.catalog().positions().stream()
                    .map(position -> observation.screen().toScreen(placement.toPixel(position)))
                    .map(place -> new Point(place.pointX(), place.pointY()))
                    .toList();
            assertThat(QUASAR).allMatch(image -> landed.stream().anyMatch(mark -> mark.distanceTo(image) < 1.5));
            assertThat(picture.getRoi()).isNull();
            Files.writeString(Path.of("recorded.ijm"), recorder.getText());
            typeAScaleForTheSameCatalog(user, picture);
        }

        private static void typeAScaleForTheSameCatalog(User user, ImagePlus picture) throws IOException {
            user.choose("Align Picture...");
            user.press(user.window("Mark Images"), "Type a scale instead");
            Window dialog = user.window("Align Picture");
            user.set(dialog, "pixel_scale", "50/1024");
            user.set(dialog, "origin", "364,606");
            user.waitUntil("the scale", () -> user.read(dialog, "preview").contains("0.0488"));
            user.screenshot("align-typed", dialog);
            user.press(dialog, "OK");
            user.waitForEndOf("Align Picture...");
            assertThat(Observation.of(picture)
                            .locate(PickedCatalog.stored(picture).orElseThrow())
                            .toPixel(Point.ORIGIN))
                    .isEqualTo(new Point(365, 418));
        }
    }

    @Test
    void theCursorShowsRaAndDecThroughBothOpeners() {
        Path file = Pictures.starFile(home, Optional.of(Pictures.WCS));
        String ra = Sexagesimal.format(Pictures.WCS.toSky(new Point(31, 59))).substring(0, 10);
        RealImageJ.in(home).play(Hovering.class, file.toString(), ra);
    }

    /** Opens a FITS file by the dialog and then by ImageJ, and rests the mouse on the source. */
    public static final class Hovering implements Scenario {
        @Override
        public void play(User user, List<String> arguments) throws IOException {
            user.choose("Open Observation...");
            Window dialog = user.window("Open Observation");
            user.set(dialog, "image", arguments.get(0));
            user.waitUntil("the preview", () -> user.read(dialog, "preview").contains("120 × 80"));
            user.screenshot("open-observation", dialog);
            user.press(dialog, "OK");
            user.waitForEndOf("Open Observation...");
            hover(user, WindowManager.getCurrentImage(), arguments.get(1));
            WindowManager.getCurrentImage().close();
            IJ.showStatus("");
            ImagePlus theirs = IJ.openImage(arguments.get(0));
            theirs.show();
            hover(user, theirs, arguments.get(1));
            user.screenshot("cursor", IJ.getInstance());
        }

        private static void hover(User user, ImagePlus image, String ra) {
            user.raise(image.getWindow());
            user.waitUntil("RA in the status bar", () -> {
                user.moveTo(user.onScreen(image, 10, 10));
                user.moveTo(user.onScreen(image, 30.5, 21.5));
                String status = user.status();
                return status.contains(ra) && status.contains("x=30, y=21, value=107.");
            });
        }
    }

    @Test
    void aCutoutOfAHugeMosaicOpensIn256MegabytesAndPackedFilesOpenFromTheJar() throws IOException {
        writeSparseMosaic(home.resolve("mosaic.fits"));
        try (InputStream packed = FitsFile.class.getResourceAsStream("encodings.fits.gz")) {
            Files.copy(packed, home.resolve("packed.gz"));
        }
        String output =
                RealImageJ.in(home).withJvmOptions("-Xmx256m").runHeadless("""
                run("Open Observation...", "image=mosaic.fits cutout=4501:5500,2001:3000");
                print("cutout", getWidth(), getHeight(), getPixel(99, 900));
                run("Open Observation...", "image=mosaic.fits bin=5");
                print("binned", getWidth(), getPixel(919, 1580) * 25);
                run("Open Observation...", "image=packed.gz extension=RICE_DITHER_1");
                print("packed", getPixel(0, 4), getPixel(4, 10));
                run("Open Observation...", "image=mosaic.fits");
                print("went on");
                """).output();
        assertThat(output)
                .contains("cutout 1000 1000 7.5", "binned 2000 7.5", "packed 7 NaN", "Open a cutout, or use bin=")
                .doesNotContain("went on", "Exception", "WARNING");
    }

    /** 10,000² zeros, but for 7.5 at (4600, 2100). */
    private static void writeSparseMosaic(Path file) throws IOException {
        String header = Stream.of(
                        "SIMPLE  = T", "BITPIX  = -32", "NAXIS   = 2", "NAXIS1  = 10000", "NAXIS2  = 10000", "END")
                .map(card -> Text.format("%-80s", card))
                .collect(Collectors.joining());
        try (RandomAccessFile mosaic = new RandomAccessFile(file.toFile(), "rw")) {
            mosaic.writeBytes(Text.format("%-2880s", header));
            mosaic.setLength(2880 + 400_000_320L);
            mosaic.seek(2880 + Float.BYTES * (2099 * 10_000L + 4599));
            mosaic.writeFloat(7.5f);
        }
    }

    @Test
    void threeBandsOf6000PixelsOpenInAGigabyte() throws IOException {
        Wcs wcs = Wcs.tan(
                new SkyPosition(10, 20), new Point(3000, 3000), Affine.similarity(0.03, 0, false, Point.ORIGIN));
        float[] pixels = new float[6000 * 6000];
        Random noise = new Random(1);
        IntStream.range(0, pixels.length).forEach(i -> pixels[i] = noise.nextFloat());
        FitsWriter.write(home.resolve("red.fits"), new FitsRaster(6000, 6000, pixels), Optional.of(wcs), List.of());
        FitsWriter.write(
                home.resolve("other.fits"),
                new FitsRaster(6000, 6000, pixels),
                Optional.of(wcs.resampled(Affine.similarity(1, 0.01, false, new Point(3.3, 7)))),
                List.of());
        assertThat(RealImageJ.in(home)
                        .withJvmOptions("-Xmx1g")
                        .runHeadless(
                                "run('Open Observation...', 'image=red.fits green=other.fits blue=other.fits'); print('opened', getWidth(), bitDepth());")
                        .output())
                .contains("opened 6000 24");
    }
}

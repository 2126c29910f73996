package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.fits.FitsRaster;
import fiji.plugin.fsq.io.fits.FitsWriter;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTextPane;

/** MACS0416's 88 systems on a mosaic of three bands, from opening them to a PDF, on a screen of 1440 × 900. */
public final class WorkbenchScenario implements Scenario {
    private static final double FIELD_ARCSEC = 150;
    private static final int NAME_COLUMN = 1;

    private User user;
    private Hands hands;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        ImagePlus mosaic = openBands(CatalogReader.read(Path.of(arguments.get(0))));
        adjustColor(mosaic);
        run("Import Catalog...", Map.of("catalog", arguments.get(0)));
        hands = new Hands(user, mosaic, user.window("Pick Quads"));
        assertThat(hands.result()).contains("the cluster is merging");
        assertThat(hands.table().getRowCount()).isEqualTo(88);
        assertThat(hands.panel().getBounds().intersects(mosaic.getWindow().getBounds()))
                .isFalse();
        user.screenshot("workbench-imported");
        sortAndSwitchOff();
        jumpToAnImage();
        followAdvice();
        hands.checkThatNothingMoves(() -> run("Find Center...", Map.of("lens_redshift", "0.396")));
        assertThat(hands.result()).contains("kpc");
        user.screenshot("workbench-found");
        user.press(hands.panel(), "Copy");
        user.waitUntil("the copy", () -> user.status().startsWith("Copied"));
        run("Export Catalog...", Map.of("file", "kept.csv"));
        assertThat(CatalogReader.read(Path.of("kept.csv")).systems())
                .filteredOn(system -> !system.enabled())
                .hasSize(3);
        user.raise(mosaic.getWindow());
        run("Save Figure...", Map.of("file", "figure.pdf", "scale_unit", "kpc"));
        Files.copy(
                Path.of("figure.pdf"),
                Path.of(System.getProperty("fsq.screenshots"), "workbench.pdf"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private void run(String command, Map<String, String> fields) {
        user.choose(command);
        Window dialog = user.window(command.replace("...", ""));
        fields.forEach((name, text) -> user.set(dialog, name, text));
        user.press(dialog, "OK");
        user.waitForEndOf(command);
    }

    private ImagePlus openBands(Catalog catalog) {
        SkyMapping sky = catalog.frame().sky().orElseThrow();
        List<SkyPosition> sources = catalog.positions().stream().map(sky::toSky).toList();
        SkyPosition middle = sky.toSky(Square.around(catalog.positions()).middle());
        writeBand("red.fits", 0.06, 0, middle, sources);
        writeBand("green.fits", 0.08, 0.4, middle, sources);
        writeBand("blue.fits", 0.1, -1, middle, sources);
        run("Open Observation...", Map.of("image", "red.fits", "green", "green.fits", "blue", "blue.fits"));
        return WindowManager.getCurrentImage();
    }

    private static void writeBand(
            String file, double scale, double turnRad, SkyPosition middle, List<SkyPosition> sources) {
        int side = (int) (FIELD_ARCSEC / scale);
        Wcs wcs = Wcs.tan(
                middle, new Point(side / 2.0, side / 2.0), Affine.similarity(scale, turnRad, false, Point.ORIGIN));
        Random random = new Random(side);
        float[] pixels = new float[side * side];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (float) random.nextGaussian();
        }
        for (SkyPosition source : sources) {
            Point place = wcs.fromSky(source);
            double peak = 50 + 400 * random.nextDouble();
            for (int near = 0; near < 41 * 41; near++) {
                int x = (int) place.x() + near % 41 - 20;
                int y = (int) place.y() + near / 41 - 20;
                double sigmas = place.distanceTo(new Point(x, y)) * scale / 0.25;
                if (Math.min(x, y) >= 1 && Math.max(x, y) <= side) {
                    pixels[(y - 1) * side + x - 1] += (float) (peak * Math.exp(-sigmas * sigmas / 2));
                }
            }
        }
        FitsWriter.write(Path.of(file), new FitsRaster(side, side, pixels), Optional.of(wcs), List.of());
    }

    private void adjustColor(ImagePlus mosaic) throws IOException {
        IntSupplier look = () -> Arrays.hashCode((int[]) mosaic.getProcessor().getPixels());
        int before = look.getAsInt();
        user.choose("Adjust Color...");
        Window dialog = user.window("Adjust Color");
        user.set(dialog, "color_range", "5");
        user.waitUntil("the picture to follow the dialog", () -> look.getAsInt() != before);
        user.screenshot("workbench-color");
        user.press(dialog, "Cancel");
        user.waitForEndOf("Adjust Color...");
        assertThat(look.getAsInt()).isEqualTo(before);
    }

    private void sortAndSwitchOff() {
        user.raise(hands.panel());
        user.click(hands.headerOnScreen(Hands.REDSHIFT_COLUMN));
        assertThat(IntStream.range(0, 88)
                        .mapToObj(row -> Double.valueOf(
                                hands.cell(row, Hands.REDSHIFT_COLUMN).replaceAll("~| .*", "")))
                        .toList())
                .isSorted();
        List<String> chosen = IntStream.of(1, 2, 3)
                .mapToObj(row -> hands.cell(row, NAME_COLUMN))
                .toList();
        user.click(hands.cellOnScreen(1, 2));
        user.robot().keyPress(KeyEvent.VK_SHIFT);
        user.click(hands.cellOnScreen(3, 2));
        user.robot().keyRelease(KeyEvent.VK_SHIFT);
        user.click(hands.cellOnScreen(2, 0));
        user.waitUntil(
                "three systems to be off",
                () -> chosen.stream()
                        .noneMatch(name -> hands.draft().system(name).enabled()));
    }

    private void jumpToAnImage() throws IOException {
        hands.openTab("Images");
        Widgets.onEventThread(() -> {
            hands.table().scrollRectToVisible(new Rectangle());
            return true;
        });
        assertThat(hands.cell(1, 0)).isEqualTo("1b");
        hands.checkThatNothingMoves(() -> user.click(hands.cellOnScreen(0, 2)));
        ImageCanvas canvas = hands.image().getCanvas();
        Widgets.onEventThread(() -> {
            canvas.setSourceRect(new Rectangle(canvas.getPreferredSize()));
            return canvas;
        });
        double zoom = canvas.getMagnification();
        user.click(hands.cellOnScreen(1, 2));
        Point pixel = PickSession.of(hands.image())
                .placement()
                .toPixel(hands.draft().system("1").positions().get(1));
        user.waitUntil(
                "the image to come into sight",
                () -> Math.abs(canvas.getSrcRect().getCenterX() - pixel.x()) < 2);
        assertThat(canvas.getMagnification()).isEqualTo(zoom);
        hands.result();
        user.screenshot("workbench-image");
        Point other = PickSession.of(hands.image())
                .placement()
                .toPixel(hands.draft().system("1").positions().get(0));
        user.raise(hands.image().getWindow());
        user.click(hands.onScreen(other));
        user.waitUntil("its row", () -> hands.table().getSelectedRow() == 0);
    }

    private void followAdvice() {
        CatalogDraft before = hands.draft();
        user.press(hands.panel(), "details");
        JTextPane result = (JTextPane) user.find(hands.panel(), "result");
        JButton advice = Stream.of(result.getComponents())
                .flatMap(holder -> Stream.of(((Container) holder).getComponents()))
                .map(JButton.class::cast)
                .findFirst()
                .orElseThrow();
        Widgets.onEventThread(() -> {
            advice.scrollRectToVisible(advice.getBounds());
            return true;
        });
        user.press(hands.panel(), advice.getText());
        user.waitUntil("the advice to be followed", () -> !hands.draft().equals(before));
        user.press(hands.panel(), "Undo Advice");
        user.waitUntil("it to be taken back", () -> hands.draft().equals(before));
        Widgets.onEventThread(() -> {
            result.scrollRectToVisible(new Rectangle());
            return true;
        });
        user.press(hands.panel(), "details");
    }
}

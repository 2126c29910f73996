package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.PlotWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A first session on the sample, from opening it to reopening its TIFF. It leaves recorded.ijm and clicked.csv. */
public final class PickingScenario implements Scenario {
    private static final int QUADS = 5;
    private static final int ORDER_COLUMN = 5;

    private User user;
    private Hands hands;
    private List<List<Point>> quads;
    private Point truth;
    private SkyMapping sky;

    @Override
    public void play(User player, List<String> arguments) throws Exception {
        user = player;
        Path samples = Path.of(arguments.get(0));
        quads = CatalogReader.read(samples.resolve("cluster.ims")).systems().stream()
                .map(ImageSystem::positions)
                .toList();
        truth = new Point(Double.parseDouble(arguments.get(1)), Double.parseDouble(arguments.get(2)));
        Recorder recorder = user.startRecording();
        recorder.setLocation(0, 780);
        hands = Hands.on(user, Hands.open(user, samples.resolve("cluster.fits"), false));
        sky = Observation.of(hands.image()).wcs().orElseThrow();
        user.screenshot("pick-start");

        clickQuads();
        dragAndUndo();
        overrideOrder();
        renameAndSwitchOff();
        addOtherSystems();
        deleteAndMend();
        markTheGalaxy();
        export();
        Files.writeString(Path.of("recorded.ijm"), recorder.getText());
        recorder.close();
        findCenter();
        Point center = closeAndReopen();
        turnAndCrop(center);
    }

    private void clickQuads() throws IOException {
        for (int quad = 0; quad < QUADS; quad++) {
            for (int image : new int[] {2, 0, 3, 1}) {
                hands.clickNear(quads.get(quad).get(image));
            }
            if (quad == 0) {
                assertThat(hands.result()).contains("No center");
                assertThat(hands.overlayNames()).contains("δ map", "Witt's hyperbola of 1");
                user.screenshot("pick-one-quad");
            }
        }
        assertThat(hands.draft().catalog().quadCount()).isEqualTo(QUADS);
        assertThat(hands.center(sky).distanceTo(truth)).isLessThan(10);
        assertThat(hands.result()).contains("RA");
        user.screenshot("pick-five-quads");
    }

    private void dragAndUndo() throws IOException {
        CatalogDraft before = hands.draft();
        Point center = hands.center(sky);
        Point start = before.system("2").positions().get(0);
        java.awt.Point from = hands.onScreen(start);
        user.moveTo(from);
        user.robot().mousePress(InputEvent.BUTTON1_DOWN_MASK);
        IntStream.rangeClosed(1, 10)
                .forEach(step -> user.moveTo(new java.awt.Point(from.x - 3 * step, from.y - 4 * step)));
        user.waitUntil(
                "the center to follow the held button", () -> hands.center(sky).distanceTo(center) > 1);
        user.screenshot("pick-dragging");
        user.robot().mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        user.waitUntil("the drop", () -> !hands.draft().equals(before));
        assertThat(hands.draft().system("2").positions().get(0).distanceTo(start.plus(new Point(-30, 40))))
                .isLessThan(1e-3);

        CatalogDraft dragged = hands.draft();
        hands.type(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(hands.draft()).isEqualTo(before);
        assertThat(hands.center(sky)).isEqualTo(center);
        hands.type(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
        assertThat(hands.draft()).isEqualTo(dragged);
        user.press(hands.panel(), "Undo");
        user.waitUntil("the undo", () -> hands.draft().equals(before));
    }

    private void overrideOrder() {
        assertThat(hands.cell(0, ORDER_COLUMN)).startsWith("inferred");
        user.click(hands.onScreen(hands.draft().system("1").positions().get(1)));
        user.press(hands.panel(), "2");
        user.waitUntil("the stated order", () -> hands.cell(0, ORDER_COLUMN).startsWith("set"));
        assertThat(hands.draft().system("1").images())
                .as("clicked as 3, 1, 4, 2, and then the minima swapped")
                .extracting(image -> image.order().orElse(0))
                .containsExactly(3, 2, 4, 1);

        user.press(hands.panel(), "Infer");
        user.waitUntil("the inferred order", () -> hands.cell(0, ORDER_COLUMN).startsWith("inferred"));
    }

    private void renameAndSwitchOff() {
        user.raise(hands.panel());
        user.click(hands.cellOnScreen(2, 1));
        user.click(hands.cellOnScreen(2, 1));
        if (!hands.isRenaming()) {
            // A loaded machine can stretch two clicks beyond a double click.
            user.keys(KeyEvent.VK_F2);
        }
        user.keys(KeyEvent.VK_END);
        user.keys(KeyEvent.VK_Z);
        user.keys(KeyEvent.VK_SPACE);
        user.keys(KeyEvent.VK_1);
        user.keys(KeyEvent.VK_ENTER);
        user.waitUntil("the new name", () -> hands.draft().find("3z 1").isPresent());
        user.click(hands.cellOnScreen(3, 0));
        user.waitUntil("the system to be off", () -> !hands.draft().system("4").enabled());
        assertThat(hands.details()).contains("4 quads");
    }

    private void addOtherSystems() {
        user.raise(hands.image().getWindow());
        quads.get(QUADS).subList(0, 4).forEach(hands::clickNear);
        hands.type(KeyEvent.VK_BACK_SPACE);
        assertThat(hands.read("prompt")).contains("System 6 has 3 images");
        hands.type(KeyEvent.VK_ENTER);
        assertThat(hands.read("prompt")).contains("start system 7");

        user.click(hands.onScreen(hands.draft().system("5").positions().get(0)));
        user.robot().keyPress(KeyEvent.VK_SHIFT);
        hands.clickNear(quads.get(4).get(4));
        user.robot().keyRelease(KeyEvent.VK_SHIFT);
        assertThat(hands.draft().catalog().systems())
                .extracting(system -> system.images().size())
                .containsExactly(4, 4, 4, 4, 5, 3);
    }

    private void deleteAndMend() {
        user.robot().keyPress(KeyEvent.VK_CONTROL);
        hands.clickNear(hands.draft().system("2").positions().get(3));
        user.robot().keyRelease(KeyEvent.VK_CONTROL);
        user.close(hands.panel());
        user.waitUntil("the panel to close", () -> !hands.panel().isShowing());
        hands.clickNear(quads.get(1).get(1));
        user.waitUntil("a click to bring the panel back", hands.panel()::isShowing);
        assertThat(hands.draft().system("2").images()).hasSize(4);

        user.raise(hands.panel());
        user.click(hands.cellOnScreen(5, 2));
        user.press(hands.panel(), "Add Image");
        user.waitUntil("the triple to open", () -> hands.read("prompt").contains("System 6 has 3"));
        user.press(hands.panel(), "Delete System");
        user.waitUntil("the triple to go", () -> hands.draft().find("6").isEmpty());
    }

    private void markTheGalaxy() throws IOException {
        user.press(hands.panel(), "Mark Galaxy");
        user.waitUntil("the prompt", () -> hands.read("prompt").contains("galaxy"));
        hands.clickNear(truth);
        assertThat(hands.result()).contains("mark", "σ");
        user.screenshot("pick-marked");
    }

    private void export() throws IOException {
        hands.choose("Export", "Catalog...");
        Window dialog = user.window("Export Catalog");
        user.set(dialog, "file", "clicked.csv");
        user.waitUntil("the preview", () -> user.read(dialog, "preview").contains("CSV"));
        user.screenshot("export-dialog", dialog);
        user.press(dialog, "OK");
        user.waitForEndOf("Export Catalog...");
        assertThat(CatalogReader.read(Path.of("clicked.csv")).positions())
                .isEqualTo(hands.draft().catalog().positions());
    }

    private void findCenter() throws IOException {
        Point live = hands.center(sky);
        hands.choose("Export", "Tables and Maps, by Find Center...");
        Window dialog = user.window("Find Center");
        user.set(dialog, "show_plots", "true");
        hands.confirm(dialog, "Find Center...");

        ResultsTable results = ResultsTable.getResultsTable();
        assertThat(new Point(results.getValue("x", 0), results.getValue("y", 0)).distanceTo(live))
                .as("the panel rounds")
                .isLessThan(0.71);
        assertThat(hands.read("state")).startsWith(hands.image().getTitle());
        hands.result();
        user.screenshot("pick-found");

        PlotWindow plots = (PlotWindow) user.window("Plots of " + hands.image().getTitle());
        hands.chooseNextIn(plots);
        user.waitUntil("the residuals", () -> plots.getPlot().getLabel('y').contains("minus the surface"));
    }

    private Point closeAndReopen() throws IOException {
        ImagePlus image = hands.image();
        Point before = hands.draft().system("1").positions().get(0);
        user.raise(image.getWindow());
        user.click(hands.onScreen(before));
        hands.type(KeyEvent.VK_ALT, KeyEvent.VK_UP);
        assertThat(hands.draft()
                        .system("1")
                        .positions()
                        .get(0)
                        .distanceTo(
                                before.plus(new Point(0, 1 / image.getCanvas().getMagnification()))))
                .isLessThan(1e-3);
        CatalogDraft saved = hands.draft();
        IJ.saveAs(image, "png", Path.of("look.png").toAbsolutePath().toString());
        user.waitUntil("a PNG not to count as saved", () -> image.changes);
        for (String command : List.of("Close", "Quit")) {
            user.raise(image.getWindow());
            IJ.doCommand(command);
            Window question = user.waitFor(
                    "the question",
                    () -> Stream.of(image.getWindow().getOwnedWindows())
                            .filter(Window::isShowing)
                            .findFirst());
            user.press(question, "Cancel");
            user.waitForEndOf(command);
        }
        assertThat(hands.read("state")).contains("not saved");

        Path tiff = Path.of("clicked.tif").toAbsolutePath();
        IJ.saveAs(image, "tif", tiff.toString());
        user.waitUntil("the panel to see it saved", () -> !hands.read("state").contains("not saved"));
        Point center = hands.center(sky);
        image.close();
        hands = new Hands(user, Hands.open(user, tiff, true), hands.panel());
        user.waitUntil("the panel to follow", () -> hands.result().contains("Quote"));
        assertThat(hands.draft().catalog().positions())
                .isEqualTo(saved.catalog().positions());
        assertThat(hands.draft().mark()).isEqualTo(saved.mark());
        assertThat(hands.center(sky)).isEqualTo(center);

        return center;
    }

    /** The picks stay on their sources, so the center does too. */
    private void turnAndCrop(Point center) throws IOException {

        IJ.run(hands.image(), "Rotate... ", "angle=28 grid=1 interpolation=Bilinear");
        hands.image().setRoi(50, 20, 600, 500);

        IJ.doCommand("Crop");
        user.waitForEndOf("Crop");
        Point first = quads.get(0).get(0).minus(new Point(360.5, 280.5));
        Point expected = Point.polar(first.length(), first.angleRad() - Math.toRadians(28))
                .plus(new Point(360.5 - 50, 280.5 - 40));
        Point before = hands.draft().system("1").positions().get(1);
        assertThat(PickSession.of(hands.image()).placement().toPixel(before).distanceTo(expected))
                .isLessThan(0.3);
        user.raise(hands.image().getWindow());
        user.click(hands.onScreen(expected));
        user.waitUntil(
                "the image under the click to be selected",
                () -> user.find(hands.panel(), "Delete Image").isEnabled());
        assertThat(hands.center(sky)).isEqualTo(center);
        assertThat(hands.overlayNames()).filteredOn("system 1"::equals).hasSize(1);
        user.screenshot("pick-turned");
    }
}

package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An expert corrects the sample's model with the mouse, types two delays, reads H0, and comes back another day. */
public final class HandScenario implements Scenario {
    private static final int DELAY_COLUMN = 3;
    private static final double TRUE_HUBBLE = 70;
    private static final Point HALO = new Point(377, 273);
    private static final Point GALAXY = new Point(242.5, 224);

    private User user;
    private Hands hands;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        Path samples = Path.of(arguments.get(0));
        Catalog truth = CatalogReader.read(samples.resolve("cluster_sky.csv"));
        ThemeScenario.use(user, new FlatLightLaf());
        Recorder recorder = user.startRecording();
        recorder.setLocation(0, 720);
        ImagePlus image = Hands.open(user, samples.resolve("cluster.fits"), false);
        Catalog start = withoutDelays(truth, Math.rint(1000 * Double.parseDouble(arguments.get(1))) / 1000);
        PickedCatalog.store(image, start);
        PickQuads.leaveRoomBeside(image);
        hands = Hands.on(user, image);
        assertThat(hands.result()).doesNotContain("H0", "After this change");

        List<Rectangle> layout = layout();
        putAHalo();
        freeAGalaxy();
        typeTwoDelays(truth.systems().get(0));
        assertThat(layout()).isEqualTo(layout);
        user.screenshotOf("manual-delays-panel", image.getWindow(), hands.panel());
        ThemeScenario.use(user, new FlatDarkLaf());
        user.screenshot("hand-dark");
        holdHubbleAndUndoThat();
        replay(recorder.getText(), samples.resolve("cluster.fits"), start);
        saveAndReopen();
        loosenTheDelays(truth.systems().get(0));
    }

    private void replay(String recorded, Path picture, Catalog start) {
        ImagePlus again =
                PictureOpener.open(picture, OptionValues.NONE, Progress.NONE).image();
        PickedCatalog.store(again, start);
        WindowManager.setTempCurrentImage(again);
        IJ.runMacro(recorded.lines().filter(line -> line.contains("Picks.")).collect(Collectors.joining("\n")));
        WindowManager.setTempCurrentImage(null);
        assertThat(PickSession.of(again).draft()).as(recorded).isEqualTo(hands.draft());
    }

    private static Catalog withoutDelays(Catalog truth, double lensRedshift) {
        return truth.withSystems(truth.systems().stream()
                        .limit(4)
                        .map(system -> system.withImages(system.images().stream()
                                .limit(4)
                                .map(image -> LensedImage.at(image.id(), image.position()))
                                .toList()))
                        .toList())
                .withCluster(truth.cluster().withRedshift(OptionalDouble.of(lensRedshift)));
    }

    private void putAHalo() throws IOException {
        chooseByRightClick(HALO, 0);
        Window dialog = user.window("Put a Halo Here");
        user.set(dialog, "position_error_arcsec", "1.5");

        confirm(dialog);
        GivenPart halo = hands.draft().parts().get(0);
        assertThat(pixelOf(halo).distanceTo(HALO)).isLessThan(1);
        assertThat(halo.errorArcsec()).hasValue(1.5);
        assertThat(hands.result()).containsPattern("^After this change, the evidence is .* left-out miss is");
        assertThat(hands.overlayNames()).contains("halo put here", "halo center");
    }

    private void freeAGalaxy() throws IOException {
        chooseByRightClick(GALAXY.plus(new Point(3, -2)), 1);
        Window dialog = user.window("Free This Galaxy");

        confirm(dialog);
        assertThat(pixelOf(hands.draft().parts().get(1)).distanceTo(GALAXY)).isLessThan(1);
        assertThat(hands.result()).startsWith("After this change, the evidence is");
        assertThat(hands.overlayNames()).contains("freed galaxy");
    }

    private void typeTwoDelays(ImageSystem truth) {
        hands.openTab("Images");
        typeDelay(1, Text.format("%.0f 40", truth.images().get(1).delay().orElseThrow()));
        typeDelay(2, Text.format("%.0f 50", truth.images().get(2).delay().orElseThrow()));
        assertThat(hands.cell(0, DELAY_COLUMN)).isEqualTo("0");
        assertThat(hands.cell(2, DELAY_COLUMN)).endsWith(" ± 50");
        assertThat(Double.parseDouble(hands.cell(3, DELAY_COLUMN).split(" ")[0]))
                .as("the delay that was not typed")
                .isCloseTo(truth.images().get(3).delay().orElseThrow(), withinPercentage(10));
        assertThat(hands.result()).startsWith("After this change, the left-out miss is");
        assertThat(hubble()).isCloseTo(TRUE_HUBBLE, withinPercentage(15));
    }

    private void holdHubbleAndUndoThat() {
        double fitted = hubble();
        hands.openTab("Model");
        hands.fillIn("hubble", "67");
        user.waitUntil(
                "H0 to be held",
                () -> hands.draft().catalog().cluster().cosmology().holdsHubble());

        assertThat(hands.result()).doesNotContain("give H0");
        hands.press("Undo");
        assertThat(hubble()).isEqualTo(fitted);
        assertThat(hands.read("hubble")).isEmpty();
    }

    private void saveAndReopen() {
        Catalog saved = hands.draft().catalog();
        double fitted = hubble();
        Path tiff = Path.of("hand.tif").toAbsolutePath();
        IJ.saveAsTiff(hands.image(), tiff.toString());
        user.close(hands.image().getWindow());
        user.waitUntil("the saved picture to close", () -> hands.image().getWindow() == null);
        hands = Hands.on(user, Hands.open(user, tiff, true));
        assertThat(hands.draft().parts()).isEqualTo(saved.cluster().parts());
        assertThat(hubble()).isEqualTo(fitted);
    }

    /** Errors of centuries leave H0 to its prior, and the line under the number must say so. */
    private void loosenTheDelays(ImageSystem truth) throws IOException {
        assertThat(hands.result()).doesNotContain("do not bound H0");
        hands.openTab("Images");
        for (int row = 1; row <= 2; row++) {
            typeDelay(
                    row,
                    Text.format("%.0f 900000", truth.images().get(row).delay().orElseThrow()));
        }
        assertThat(hands.result()).containsPattern("give H0.*\\R⚠ The delays do not bound H0");
        assertThat(hands.details()).containsOnlyOnce("do not bound H0");
        user.screenshot("hand-unbounded", hands.panel());
    }

    private void typeDelay(int row, String text) {
        CatalogDraft before = hands.draft();
        user.moveTo(hands.cellOnScreen(row, DELAY_COLUMN));
        user.waitUntil("the cell to open", () -> {
            // A wait between the two clicks could part them.
            for (int click = 0; click < 2; click++) {
                user.robot().mousePress(InputEvent.BUTTON1_DOWN_MASK);
                user.robot().mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            }
            user.robot().waitForIdle();
            return hands.isRenaming();
        });
        user.waitUntil("the keyboard", () -> hands.table().getEditorComponent().hasFocus());
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(user::keys);
        user.keys(KeyEvent.VK_ENTER);
        user.waitUntil("the typed delay", () -> !hands.draft().equals(before));
    }

    /** AWT does not say where a menu's entries are, so the keys go down to one. */
    private void chooseByRightClick(Point pixel, int entry) throws IOException {
        user.raise(hands.image().getWindow());
        user.moveTo(hands.onScreen(pixel));
        user.robot().mousePress(InputEvent.BUTTON3_DOWN_MASK);
        user.robot().mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        user.screenshot("hand-menu");
        IntStream.rangeClosed(0, entry).forEach(step -> user.keys(KeyEvent.VK_DOWN));
        user.keys(KeyEvent.VK_ENTER);
    }

    private void confirm(Window dialog) {
        CatalogDraft before = hands.draft();
        user.press(dialog, "OK");
        user.waitUntil("the part", () -> !hands.draft().equals(before));
    }

    private double hubble() {
        String answer = hands.result();
        Matcher hubble = Pattern.compile("H0\\D+([\\d.]+)").matcher(answer);
        assertThat(hubble.find()).as(answer).isTrue();
        return Double.parseDouble(hubble.group(1));
    }

    private Point pixelOf(GivenPart part) {
        return PickSession.of(hands.image()).placement().toPixel(part.position());
    }

    private List<Rectangle> layout() {
        return Stream.of("tabs", "Copy", "lens_redshift", "Undo")
                .map(name -> user.find(hands.panel(), name))
                .map(part -> new Rectangle(part.getLocationOnScreen(), part.getSize()))
                .toList();
    }
}

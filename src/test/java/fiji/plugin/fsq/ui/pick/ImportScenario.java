package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.PointRoi;
import ij.plugin.frame.RoiManager;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Systems that come from elsewhere: a file with no image open, the ROI Manager, and a list that must be aligned. */
public final class ImportScenario implements Scenario {
    /** The quasar's images, as the reference data's README gives them: pixels from the top left. */
    private static final int[][] QUASAR = {{364, 606}, {337, 534}, {590, 699}, {537, 408}};

    private User user;

    @Override
    public void play(User player, List<String> arguments) throws Exception {
        user = player;
        importWithNoImage();
        ImagePlus picture = Hands.open(user, Path.of(arguments.get(0)), false);
        Hands hands = Hands.on(user, picture);
        takeManagedPoints(hands);
        importAndAlign(hands, arguments.get(1));
    }

    private void importWithNoImage() throws IOException {
        Files.writeString(Path.of("odd.txt"), "-4 7 u\n5 1 u\n1 -3 u\n-2 -2.5 u\n");
        user.choose("Import Catalog...");
        Window dialog = user.window("Import Catalog");
        user.set(dialog, "catalog", "odd.txt");
        user.waitUntil("the way out", () -> user.read(dialog, "preview").contains("columns"));
        user.set(dialog, "columns", "x,y,system");
        user.waitUntil("the preview", () -> user.read(dialog, "preview").contains("Quads: 1"));
        user.screenshot("import-dialog", dialog);
        user.press(dialog, "OK");
        user.waitForEndOf("Import Catalog...");
        ImagePlus blank = WindowManager.getImage("odd.txt");
        assertThat(PickedCatalog.stored(blank).orElseThrow().positions())
                .hasSize(4)
                .startsWith(new Point(-4, 7));
        assertThat(blank.getOverlay().get("system u")).isNotNull();
        assertThat(user.isShowing("Pick Quads")).isTrue();
        user.screenshot("import-blank");
        blank.close();
    }

    private void takeManagedPoints(Hands hands) throws IOException {
        RoiManager manager = RoiManager.getRoiManager();
        Stream.of(QUASAR).forEach(place -> manager.addRoi(new PointRoi(place[0], place[1])));
        hands.choose("More", "Take Multi-point or ROI Manager Points");
        user.waitUntil("the points", () -> hands.draft().catalog().quadCount() == 1);
        assertThat(hands.draft().catalog().positions())
                .startsWith(new Point(365, hands.image().getHeight() - 606));
        manager.reset();
        manager.close();
        hands.result();
        user.screenshot("pick-light-one-quad");
    }

    private void importAndAlign(Hands hands, String catalog) throws IOException {
        user.close(hands.panel());
        user.choose("Import Catalog...");
        Window dialog = user.window("Import Catalog");
        user.set(dialog, "catalog", catalog);
        user.waitUntil("the preview", () -> user.read(dialog, "preview").contains("Align Picture comes next"));
        user.screenshot("import-unplaced", dialog);
        user.press(dialog, "OK");
        user.press(user.window("Unsaved Clicks"), "OK");

        Window prompt = user.window("Mark Images to Align");
        user.screenshot("import-leads-to-align");
        user.raise(hands.image().getWindow());
        Stream.of(QUASAR).forEach(place -> user.click(user.onScreen(hands.image(), place[0], place[1])));
        user.waitUntil("the marks", () -> user.find(prompt, "Continue").isEnabled());
        user.press(prompt, "Continue");
        user.press(user.window("Align Picture"), "OK");
        user.waitForEndOf("Align Picture...");

        assertThat(hands.panel().isShowing()).as("the panel opens by itself").isTrue();
        user.waitUntil("the center", () -> hands.details().contains("halo 1"));
        assertThat(hands.read("prompt")).as("the tool is back").contains("Click");
        Placement placement = PickSession.of(hands.image()).placement();
        for (int[] place : QUASAR) {
            Point pixel = new Point(place[0] + 1, hands.image().getHeight() - place[1]);
            assertThat(placement.catalog().positions())
                    .anyMatch(position -> placement.toPixel(position).distanceTo(pixel) < 3);
        }
        assertThat(user.isShowing("Log")).isFalse();
        IJ.selectWindow(hands.image().getID());
        user.screenshot("pick-light-aligned");
        alignWrongly(hands);
        typeWithoutEnter(hands);
    }

    /** The picture's galaxies then lie elsewhere in the catalog, and so the fit must be made anew. */
    private void alignWrongly(Hands hands) {
        String aligned = hands.details();
        IJ.run("Align Picture...", "pixel_scale=50/1024 origin=464,506");
        user.waitUntil(
                "a new fit",
                () -> hands.details().contains("halo 1") && !hands.details().equals(aligned));
    }

    private void typeWithoutEnter(Hands hands) {
        hands.typeRedshift(0, "2.5");
        user.raise(hands.image().getWindow());
        user.waitUntil(
                "the redshift",
                () -> hands.draft().catalog().systems().get(0).redshift().equals(OptionalDouble.of(2.5)));
    }
}

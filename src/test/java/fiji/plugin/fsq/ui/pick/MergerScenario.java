package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** On the merging sample: follows a prediction to an image that the catalog lacks, and finds a new source's images. */
public final class MergerScenario implements Scenario {

    private static final String INTERVAL = "([\\d.]+) \\([\\d.]+ to [\\d.]+\\)";

    private User user;
    private Hands hands;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        Recorder recorder = user.startRecording();
        recorder.setLocation(0, 800);
        user.choose("Open Merging Sample");
        user.waitForEndOf("Open Merging Sample");
        hands = Hands.on(user, WindowManager.getImage("merger.jpg"));
        assertThat(hands.result()).startsWith("Two halos: the cluster is merging.");
        user.screenshot("merger-open");
        readTheAnswer();
        findMembers();
        acceptAPrediction(new Point(Double.parseDouble(arguments.get(1)), Double.parseDouble(arguments.get(2))));
        findANewSource(CatalogDraft.of(CatalogReader.read(Path.of(arguments.get(0), "merger.csv")))
                .system("10"));
        readIntervals();
        lookAtTheModel();
        IJ.run(hands.image(), "Export Catalog...", "file=clicked.csv");
        Files.writeString(Path.of("recorded.ijm"), recorder.getText());
    }

    /** The halo fit is quoted, so the FSQ's center, warning and layers come only on request. */
    private void readTheAnswer() {
        assertThat(hands.result())
                .contains("halo 1: RA", "halo 2: RA", "predicts an image")
                .doesNotContain("FSQ", "⚠");
        String details = hands.details();
        assertThat(details).contains("FSQ center: RA", "assume one center");
        assertThat(Pattern.compile("RA [\\d.]+").matcher(details).results().map(MatchResult::group))
                .as("two halos, the FSQ and the potential fit, each once")
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(ReportOverlay.layersOn(hands.image()))
                .containsExactlyInAnyOrder(Layer.SYSTEMS, Layer.HALOS, Layer.MEMBERS);

        user.press(hands.panel(), "FSQ's δ map and ellipse");
        hands.result();
        assertThat(ReportOverlay.layersOn(hands.image())).contains(Layer.MAP, Layer.CENTER, Layer.ELLIPSES);
        hands.choose("Layers", "Reset Layers");
        hands.result();
        assertThat(ReportOverlay.layersOn(hands.image()))
                .containsExactlyInAnyOrder(Layer.SYSTEMS, Layer.HALOS, Layer.MEMBERS);
    }

    /** They are there unasked, and stay away once they are removed. */
    private void findMembers() throws IOException {
        hands.openTab("Members");
        assertThat(hands.read("members")).contains("members from the picture");
        hands.press("Remove All");
        user.waitUntil("the removal", () -> hands.draft().membersDeclined());
        assertThat(hands.result()).doesNotContain("The dark peak");
        assertThat(ReportOverlay.layersOn(hands.image())).doesNotContain(Layer.MEMBERS);
        hands.press("Find on Picture");
        assertThat(hands.result()).contains("The dark peak of halo 1", "The dark peak of halo 2");
        user.screenshotOf("manual-members", hands.image().getWindow(), hands.panel());
        hands.openTab("Systems");
    }

    private void acceptAPrediction(Point truth) throws IOException {
        user.raise(hands.image().getWindow());
        user.click(hands.onScreen(hands.draft().system("4").positions().get(0)));
        user.waitUntil("the prediction", () -> hands.read("prompt").contains("1 more image"));
        hands.result();
        user.screenshotOf("manual-panel", hands.image().getWindow(), hands.panel());
        assertThat(hands.overlayNames()).contains("predicted 4");
        hands.clickNear(truth);
        user.waitUntil(
                "the third image", () -> hands.draft().system("4").images().size() == 3);
        assertThat(hands.draft().system("4").positions().get(2).distanceTo(truth))
                .isLessThan(3);
    }

    private void findANewSource(ImageSystem truth) throws IOException {
        hands.clickNear(truth.positions().get(0));
        user.waitUntil("the tracks", () -> hands.read("prompt").contains("tracks"));
        user.screenshot("merger-tracks");
        hands.clickNear(truth.positions().get(1));
        user.waitUntil("the likely redshift", () -> hands.read("prompt").contains("z ≈"));
        user.screenshot("merger-redshift");
        hands.clickNear(truth.positions().get(2));
        assertThat(hands.draft().system("9").images()).hasSize(3);
        hands.enterRedshift(8, "3.5");
        assertThat(hands.draft().system("9").redshift()).hasValue(3.5);
    }

    /** Image 3.1 is a minimum far from any critical curve, so a click on it must agree with its row. */
    private void readIntervals() throws IOException {
        hands.openTab("Systems");
        assertThat(hands.cell(1, Hands.REDSHIFT_COLUMN))
                .as("system 2 has no redshift")
                .matches(INTERVAL);
        hands.openTab("Images");
        int row = 6;
        assertThat(hands.cell(row, 0)).isEqualTo("3.1");
        assertThat(hands.cell(row, 1)).as("left out").matches("[\\d.]+″");
        assertThat(hands.cell(row + 1, 3)).as("a delay").matches(INTERVAL);
        String listed = hands.cell(row, 2);
        assertThat(listed).matches(INTERVAL);
        user.screenshot("merger-images", hands.panel());

        hands.openTab("Model");
        hands.fillIn("source_redshift", "2.226");
        hands.result();
        assertThat(hands.read("masses"))
                .containsPattern("Halo 1 holds " + INTERVAL + " × 10¹³ M☉ within 100 kpc")
                .containsPattern("z = 2.226, the Einstein radius is " + INTERVAL);
        user.press(hands.panel(), "Magnification at a Click");
        CatalogDraft before = hands.draft();
        user.raise(hands.image().getWindow());
        user.click(hands.onScreen(before.system("3").positions().get(0)));
        Matcher clicked = user.waitFor(
                "the magnification",
                () -> Optional.of(Pattern.compile("μ " + INTERVAL).matcher(hands.read("magnification")))
                        .filter(Matcher::find));
        assertThat(Double.parseDouble(clicked.group(1)))
                .isCloseTo(Double.parseDouble(listed.split(" ")[0]), withinPercentage(10));
        assertThat(hands.read("magnification")).containsPattern("[45] images");
        assertThat(hands.draft()).isEqualTo(before);
        user.screenshot("merger-magnification");
        user.press(hands.panel(), "Reset Options");
    }

    private void lookAtTheModel() throws IOException {
        for (String layer : List.of("Mass", "Curves")) {
            user.press(hands.panel(), layer);
        }
        hands.openTab("Model");
        hands.result();
        assertThat(hands.read("masses")).contains("Halo 2 holds");
        assertThat(hands.overlayNames()).contains("mass", "critical curves, z = 2");
        user.screenshot("merger-mass");
        user.choose("Back-Project System...");
        Window dialog = user.window("Back-Project System");
        assertThat(user.read(dialog, "system")).isEqualTo("9");
        user.set(dialog, "system", "3");
        hands.confirm(dialog, "Back-Project System...");
        user.screenshot("merger-source", user.window("Source of system 3"));
        user.screenshot("merger-source-model");
        WindowManager.getImage("Model of system 3").close();
        user.choose("Show Mass...");
        dialog = user.window("Show Mass");
        user.set(dialog, "show_profile", "true");
        user.set(dialog, "maps", "magnification_error");
        hands.confirm(dialog, "Show Mass...");
        hands.result();
        user.screenshot("merger-maps");
    }
}

package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PictureSearch;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.WindowManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.JComponent;

/** On the merging sample, a model grows from five clicked systems with the picture's help, and survives in a TIFF. */
public final class GrowingScenario implements Scenario {
    /** Around both halos, as a model needs them. They become systems 1 to 5. */
    private static final List<String> CLICKED = List.of("1", "3", "6", "4", "8");

    private static final double SAME_SOURCE_PX = 3;

    private User user;
    private Hands hands;
    private Catalog truth;
    private Path memberList;
    private List<MemberGalaxy> trueMembers;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        truth = CatalogReader.read(Path.of(arguments.get(0), "merger.csv"));
        memberList = Path.of(arguments.get(0), "merger_members.csv");
        trueMembers = MemberReader.addTo(truth, memberList).cluster().members().stream()
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .toList();
        user.choose("Open Merging Sample");
        user.waitForEndOf("Open Merging Sample");
        hands = Hands.on(user, WindowManager.getImage("merger.jpg"));

        clickFiveSystems();
        loadMembers();
        findMembers();
        acceptACounterImage(new Point(Double.parseDouble(arguments.get(1)), Double.parseDouble(arguments.get(2))));
        acceptASuggestion();
        exportForLenstool();
        saveAndReopen();
    }

    private void clickFiveSystems() {
        hands.choose("More", "Delete All");
        user.waitUntil("no systems", () -> hands.draft().catalog().systems().isEmpty());
        user.raise(hands.image().getWindow());
        List<ImageSystem> systems =
                CLICKED.stream().map(CatalogDraft.of(truth)::system).toList();
        for (ImageSystem system : systems) {
            system.positions().stream().limit(4).forEach(hands::clickNear);
            if (hands.draft().open().isPresent()) {
                hands.type(KeyEvent.VK_ENTER);
            }
        }
        hands.fillIn("lens_redshift", "0.4");
        for (int row = 0; row < systems.size(); row++) {
            OptionalDouble redshift = systems.get(row).redshift();
            if (redshift.isPresent()) {
                hands.enterRedshift(row, String.valueOf(redshift.getAsDouble()));
            }
        }
        assertThat(hands.draft().catalog().systems()).hasSize(CLICKED.size());
        assertThat(hands.result()).contains("kpc");
    }

    private void loadMembers() throws IOException {
        hands.openTab("Members");
        user.press(hands.panel(), "Load List...");
        Window dialog = user.window("Load Members");
        user.set(dialog, "members", memberList.toString());
        user.waitUntil("the preview", () -> user.read(dialog, "preview").contains(trueMembers.size() + " rows used"));
        user.press(dialog, "OK");
        user.waitUntil("the list", () -> hands.read("members").startsWith(trueMembers.size() + " members from a list"));
        hands.press("Undo");
        assertThat(hands.draft().members()).isEmpty();
    }

    private void findMembers() throws IOException {
        hands.press("Find on Picture");
        assertThat(trueMembers.subList(0, 5)).as("the brightest").allMatch(galaxy -> isMember(galaxy.position()));
        hands.result();
        assertThat(ReportOverlay.layersOn(hands.image())).contains(Layer.MEMBERS);
        user.screenshot("grown-members");

        Point galaxy = trueMembers.get(3).position();
        user.press(hands.panel(), "Add or Remove by Click");
        user.raise(hands.image().getWindow());
        hands.clickNear(galaxy);
        assertThat(isMember(galaxy)).isFalse();
        hands.clickNear(galaxy);
        assertThat(isMember(galaxy)).isTrue();
        assertThat(hands.draft().catalog().systems()).hasSize(CLICKED.size());
        hands.result();
        user.keys(KeyEvent.VK_ESCAPE);
        user.waitUntil("clicks to add images again", () -> !hands.read("prompt").contains("member"));
    }

    /** The sample's catalog lacks the third image of system 4. */
    private void acceptACounterImage(Point missing) throws IOException {
        hands.openTab("Systems");
        user.click(hands.cellOnScreen(3, 2));
        hands.result();
        user.screenshot("grown-candidates");
        // What was found before the picture moved must not be accepted at its old pixel.
        IJ.run(hands.image(), "Flip Horizontally", "");
        user.robot().waitForIdle();
        hands.result();
        hands.press("candidate");
        IJ.run(hands.image(), "Flip Horizontally", "");
        user.robot().waitForIdle();
        assertThat(hands.draft().system("4").positions().get(2).distanceTo(missing))
                .isLessThan(SAME_SOURCE_PX);
    }

    private void acceptASuggestion() throws IOException {
        hands.result();
        hands.openTab("Suggestions");
        CatalogDraft before = hands.draft();
        user.press(hands.panel(), "Suggest Systems");
        hands.result();
        assertThat(hands.draft()).as("nothing enters unasked").isEqualTo(before);
        assertThat(hands.read("suggested")).contains(PictureSearch.SCORE_MEANING);
        user.screenshotOf("manual-suggestions", hands.image().getWindow(), hands.panel());

        hands.press("Accept");
        CatalogDraft grown = hands.draft();
        List<Point> accepted = grown.system("6").positions();
        assertThat(truth.systems())
                .as("a true system, by two of its images")
                .anyMatch(system -> accepted.stream()
                                .filter(image -> isNear(image, system.positions()))
                                .count()
                        >= 2);
        hands.result();
        assertThat(suggested()).as("ranked again").isNotEmpty().noneMatch(pixel -> isNear(pixel, accepted));

        List<Point> offered = suggested();
        user.press(hands.panel(), "Reject");
        user.waitUntil("the first suggestion to go", () -> !suggested().equals(offered));
        assertThat(hands.draft()).isEqualTo(grown);
        user.screenshot("grown-suggestions");

        hands.press("Undo");
        assertThat(hands.draft()).isEqualTo(before);
        // Redo, which starts a refit and a search, and Esc within the same stroke.
        user.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Y, KeyEvent.VK_ESCAPE);
        user.waitUntil("the redo", () -> hands.draft().equals(grown));

        hands.result();
        assertThat(suggested()).as("Esc has stopped the search").isEmpty();
    }

    /** The middles of the cutouts in the list. */
    private List<Point> suggested() {
        JComponent list = (JComponent) user.find(hands.panel(), "suggestions");
        return Widgets.onEventThread(() -> User.partsOf(list)
                .filter(part -> "cutout".equals(part.getName()))
                .map(part -> (Point) ((JComponent) part).getClientProperty(Point.class))
                .toList());
    }

    private static boolean isNear(Point pixel, List<Point> others) {
        return others.stream().anyMatch(other -> other.distanceTo(pixel) < SAME_SOURCE_PX);
    }

    private boolean isMember(Point pixel) {
        Placement placement = PickSession.of(hands.image()).placement();
        return hands.draft().members().stream()
                .anyMatch(member -> placement.toPixel(member.position()).distanceTo(pixel) < SAME_SOURCE_PX);
    }

    private void exportForLenstool() throws IOException {
        hands.choose("Export", "Lenstool Folder...");
        Window dialog = user.window("Export Lenstool Folder");
        user.set(dialog, "folder", "project");
        user.screenshot("grown-lenstool", dialog);
        user.press(dialog, "OK");
        Window outcome = user.waitFor(
                "the outcome",
                () -> Optional.of(user.window("Export Lenstool Folder")).filter(shown -> shown != dialog));
        user.screenshot("grown-lenstool-done");
        user.press(outcome, "OK");
        user.waitForEndOf("Export Lenstool Folder...");
        Catalog exported = CatalogReader.read(Path.of("project", "input.par"));
        assertThat(exported.positions()).hasSameSizeAs(hands.draft().catalog().positions());
        assertThat(exported.cluster().members()).hasSameSizeAs(hands.draft().members());
    }

    private void saveAndReopen() throws IOException {
        CatalogDraft saved = hands.draft();
        String answer = hands.result();
        Path tiff = Path.of("grown.tif").toAbsolutePath();
        IJ.saveAs(hands.image(), "tif", tiff.toString());
        user.waitUntil("the panel to see it saved", () -> !hands.read("state").contains("not saved"));
        hands.image().close();

        hands = new Hands(user, Hands.open(user, tiff, true), hands.panel());
        user.waitUntil("the panel to follow", () -> hands.read("state").startsWith("grown.tif"));
        assertThat(hands.draft().catalog().positions())
                .isEqualTo(saved.catalog().positions());
        assertThat(hands.draft().members()).isEqualTo(saved.members());
        assertThat(hands.result()).isEqualTo(answer);
        user.screenshot("grown-reopened");
    }
}

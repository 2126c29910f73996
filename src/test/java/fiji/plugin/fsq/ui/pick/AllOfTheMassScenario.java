package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.ImagePlus;
import ij.WindowManager;
import ij.text.TextWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Asks Show Mass for every map, plot and table, turns from one to the next, and opens more tables. No window may cover another. */
public final class AllOfTheMassScenario implements Scenario {
    @Override
    public void play(User user, List<String> arguments) throws IOException {
        user.choose("Open Merging Sample");
        user.waitForEndOf("Open Merging Sample");
        Hands hands = Hands.on(user, WindowManager.getImage("merger.jpg"));
        user.choose("Show Mass...");
        Window dialog = user.window("Show Mass");
        user.set(dialog, "maps", "all");
        user.set(dialog, "show_profile", "true");
        user.set(dialog, "show_tables", "true");
        hands.confirm(dialog, "Show Mass...");
        waitForNoOverlap(user);

        TextWindow tables = (TextWindow) user.window("Mass Tables");
        hands.chooseNextIn(tables);
        user.waitUntil(
                "the predicted images",
                () -> tables.getTextPanel().getColumnHeadings().contains("delay_days"));

        Window maps = user.window("Convergence of");
        hands.chooseNextIn(maps);
        assertThat(user.window("Error of the convergence")).isSameAs(maps);
        ImagePlus error = WindowManager.getImage("Error of the convergence of merger.csv");
        assertThat(Observation.of(error).wcs()).isPresent();
        user.screenshot("all-of-the-mass");

        maps.setLocation(maps.getX(), 900 - maps.getHeight());
        user.robot().waitForIdle();
        Rectangle placedByHand = maps.getBounds();
        hands.choose("Export", "Show Results Table");
        user.window("Halos");
        waitForNoOverlap(user);
        assertThat(maps.getBounds()).isEqualTo(placedByHand);
        user.screenshot("all-of-the-mass-and-tables");
    }

    private static void waitForNoOverlap(User user) {
        Supplier<List<Rectangle>> all = () -> Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .map(Window::getBounds)
                .toList();
        try {
            user.waitUntil(
                    "all windows to lie clear of each other",
                    () -> all.get().stream()
                            .allMatch(one ->
                                    all.get().stream().filter(one::intersects).count() == 1));
        } catch (AssertionError overlap) {
            throw new AssertionError(all.get().toString(), overlap);
        }
    }
}

package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A new user clicks quads on a JPEG that says nothing of the sky, and gives it a scale and redshifts. */
public final class PlainPictureScenario implements Scenario {
    private User user;
    private Hands hands;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        Path samples = Path.of(arguments.get(0));
        List<ImageSystem> quads =
                CatalogReader.read(samples.resolve("cluster.ims")).systems();
        Path jpeg = Path.of("press.jpg").toAbsolutePath();
        IJ.saveAs(IJ.openImage(samples.resolve("cluster.png").toString()), "jpg", jpeg.toString());
        hands = Hands.on(user, Hands.open(user, jpeg, true));
        List<Rectangle> layout = layout();

        for (int count = 1; count <= 5; count++) {
            user.raise(hands.image().getWindow());
            quads.get(count - 1).positions().subList(0, 4).forEach(hands::clickNear);
            checkTheFsqIsInSight(count);
            user.screenshot("plain-" + count + "-quads");
            assertThat(layout()).isEqualTo(layout);
        }
        hands.checkThatNothingMoves(() -> {
            hands.fillIn("lens_redshift", "0.4");
            for (int row = 0; row < 3; row++) {
                user.click(hands.cellOnScreen(row, 2));
                hands.enterRedshift(row, String.valueOf(2 + row));
                hands.result();
                assertThat(layout()).isEqualTo(layout);
            }
            user.press(hands.panel(), "details");
            assertThat(layout()).isEqualTo(layout);
            user.press(hands.panel(), "details");
        });
        giveAScaleInEachWay();
        assertThat(layout()).isEqualTo(layout);
    }

    private void checkTheFsqIsInSight(int quads) {
        String answer = hands.result();
        assertThat(answer.lines().findFirst().orElseThrow()).contains("FSQ center");
        assertThat(hands.overlayNames()).contains("δ map").doesNotContain("potential center", "halo center");
        if (quads >= 3) {
            assertThat(hands.overlayNames()).contains("FSQ center", "FSQ 68%");
            assertThat(answer).containsPattern("^FSQ center: x .* at 68%, from " + quads + " quads");
        }
    }

    private void giveAScaleInEachWay() throws IOException {
        assertThat(hands.result()).doesNotContain("kpc");
        hands.fillIn("pixel_scale", "0.1");
        user.waitUntil("lengths in kpc", () -> hands.result().contains("kpc"));
        hands.openTab("Model");
        user.waitUntil("a mass", () -> hands.read("masses").contains("within 100 kpc"));
        user.screenshot("plain-scaled");
        hands.openTab("Systems");

        IJ.run(hands.image(), "Set Scale...", "distance=300 known=1 unit=arcmin");
        user.waitUntil("ImageJ's scale", () -> "0.2".equals(hands.read("pixel_scale")));

        hands.choose("More", "Align Picture...");
        user.press(user.window("Mark Images to Align"), "Type a scale instead");
        Window dialog = user.window("Align Picture");
        user.set(dialog, "pixel_scale", "0.05");
        user.waitUntil("the preview", () -> user.read(dialog, "preview").contains("One pixel is 0.05″"));
        user.screenshot("plain-typed-scale");
        hands.confirm(dialog, "Align Picture...");
        user.waitUntil("the typed scale", () -> "0.05".equals(hands.read("pixel_scale")));
    }

    /** Of what a user aims at. */
    private List<Rectangle> layout() {
        user.robot().waitForIdle();
        return Stream.of("tabs", "Copy", "Mark Galaxy", "lens_redshift", "pixel_scale", "Undo", "Layers ▾")
                .map(name -> user.find(hands.panel(), name))
                .map(part -> new Rectangle(part.getLocationOnScreen(), part.getSize()))
                .toList();
    }
}

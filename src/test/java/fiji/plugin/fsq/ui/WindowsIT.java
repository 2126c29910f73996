package fiji.plugin.fsq.ui;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an earlier step leaves on the screen must not be in the way of the next. */
class WindowsIT {
    @Test
    void theStatusBarAndThePanelGiveWay(@TempDir Path home) {
        RealImageJ.in(home).play(OneStepAfterAnother.class, SAMPLES.toString());
    }

    /** Runs a batch, and opens a picture under the panel. */
    public static final class OneStepAfterAnother implements Scenario {
        @Override
        public void play(User user, List<String> arguments) throws IOException {
            IJ.run("Batch...", "input=[" + arguments.get(0) + "] method=fsq");
            assertThat(user.status()).doesNotContain("Esc cancels");

            IJ.createImage("first", "8-bit black", 300, 300, 1).show();
            user.choose("Pick Quads");
            Window panel = user.window("Pick Quads");
            ImagePlus second = IJ.createImage("second", "8-bit ramp", 300, 300, 1);
            ImageWindow.setNextLocation(panel.getX() + 100, panel.getY() + 50);
            second.show();
            user.raise(second.getWindow());
            user.waitUntil(
                    "the panel to step aside",
                    () -> !panel.getBounds().intersects(second.getWindow().getBounds()));
            user.screenshot("panel-beside-second-picture");
        }
    }
}

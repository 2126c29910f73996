package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.live.SampleCluster;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.ui.base.MenuCommand;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.macro.Interpreter;
import java.awt.Rectangle;

/** Plugins > FSQ > Open Sample */
public final class OpenSample extends MenuCommand {
    private static final int FRAME_WIDTH = 16;
    private static final int MOST_WAIT_MS = 2000;
    private static final int POLL_MS = 10;

    public OpenSample() {
        super("Open Sample");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        SampleCluster sample = SampleCluster.open(progress);
        show(sample.fits(), 1);
        show(sample.color(), 0);
        progress.update("", 1);
        IJ.showStatus("Pick Quads on cluster.png, or Find Center on cluster.fits.");
    }

    /** Side by side, as far as the screen allows; place 0 is the left. */
    private static void show(ImagePlus image, int place) {
        if (!FailureReporter.canBeSeen() || Interpreter.isBatchMode()) {
            image.show();
            return;
        }
        Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
        int width = image.getWidth() + FRAME_WIDTH;
        int margin = Math.max(0, screen.width / 2 - width);
        ImageWindow.setNextLocation(
                screen.x + margin + place * (screen.width - 2 * margin - width), screen.y + screen.height / 8);
        image.show();
        // Otherwise the window manager may activate the two in either order.
        for (int waited = 0; waited < MOST_WAIT_MS && !image.getWindow().isActive(); waited += POLL_MS) {
            IJ.wait(POLL_MS);
        }
    }
}

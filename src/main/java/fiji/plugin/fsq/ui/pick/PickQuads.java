package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;

/** Plugins > FSQ > Pick Quads: chooses the tool and opens its panel. With no display it does nothing. */
public final class PickQuads implements PlugIn {
    @Override
    public void run(String argument) {
        // The steps record themselves, and replay without the tool.
        Recorder.disableCommandRecording();
        if (FailureReporter.canBeSeen()) {
            Widgets.onEventThread(() -> {
                PickPanel panel = PickPanel.instance();
                panel.chooseTool();
                panel.open();
                return panel;
            });
        }
    }
}

package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.ui.base.HelpWindow;
import fiji.plugin.fsq.ui.base.MenuCommand;

/** Plugins > FSQ > Help: the manual, from inside the jar. */
public final class ShowHelp extends MenuCommand {
    public ShowHelp() {
        super("Help");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        if (!FailureReporter.canBeSeen()) {
            throw new FsqException("The manual needs a display. Its pages are the files in docs/.");
        }
        HelpWindow.showManual("first-analysis.md");
    }
}

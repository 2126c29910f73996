package fiji.plugin.fsq.job.feedback;

import fiji.plugin.fsq.base.Progress;
import ij.IJ;
import java.util.concurrent.CancellationException;

/** Progress on ImageJ's status bar. Esc cancels the work. */
public final class StatusBarProgress implements Progress {
    private volatile boolean offersCancel;

    @Override
    public void update(String stage, double fraction) {
        if (IJ.escapePressed()) {
            throw new CancellationException();
        }
        offersCancel = fraction < 1;
        IJ.showStatus(offersCancel ? stage + " (Esc cancels)" : "");
        IJ.showProgress(fraction);
    }

    /** Takes down the bar, and a last stage that would seem to be still running. */
    public void end() {
        IJ.showProgress(1.0);
        if (offersCancel) {
            IJ.showStatus("");
        }
    }

    @Override
    public void log(String line) {
        IJ.log(line);
    }
}

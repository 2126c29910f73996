package fiji.plugin.fsq.job.feedback;

import fiji.plugin.fsq.base.Progress;
import ij.IJ;
import java.util.concurrent.CancellationException;

/** Progress on ImageJ's status bar. Esc cancels the work. */
public final class StatusBarProgress implements Progress {
    @Override
    public void update(String stage, double fraction) {
        if (IJ.escapePressed()) {
            throw new CancellationException();
        }
        IJ.showStatus(fraction < 1 ? stage + " (Esc cancels)" : "");
        IJ.showProgress(fraction);
    }

    @Override
    public void log(String line) {
        IJ.log(line);
    }
}

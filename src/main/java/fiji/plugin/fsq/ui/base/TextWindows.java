package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.job.feedback.FailureReporter;
import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.Optional;

/** ImageJ opens Results and Log small, and on top of each other and the image. This lays them along the screen's bottom. */
public final class TextWindows {
    private static final int HEIGHT = 240;

    private final boolean hadResults = WindowManager.getWindow("Results") != null;
    private final boolean hadLog = WindowManager.getWindow("Log") != null;

    /** Those that were open when this was made stay where the user put them. */
    public void arrangeNewOnes() {
        if (FailureReporter.canBeSeen()) {
            Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
            int half = screen.width / 2;
            int top = screen.y + screen.height - HEIGHT;
            place("Results", hadResults, new Rectangle(screen.x, top, half, HEIGHT));
            place("Log", hadLog, new Rectangle(screen.x + half, top, half, HEIGHT));
        }
    }

    private static void place(String title, boolean wasOpen, Rectangle bounds) {
        Optional.ofNullable(WindowManager.getWindow(title))
                .filter(window -> !wasOpen)
                .ifPresent(window -> EventQueue.invokeLater(() -> window.setBounds(bounds)));
    }
}

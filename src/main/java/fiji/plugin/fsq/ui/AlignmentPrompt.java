package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.AlignmentPoint;
import fiji.plugin.fsq.ui.base.FreeSpot;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.Timer;

/** Waits, without blocking the picture, while the user marks images with the Multi-point tool. */
final class AlignmentPrompt {
    private static final String REQUEST = """
    Click three or more lensed images that your catalog lists, in any order.
    The four images of one quad work best.

    Rough clicks will do. Drag a point to move it; Alt-click removes it.""";
    private static final int POLL_MILLIS = 150;

    private AlignmentPrompt() {}

    /**
     * True once three or more points are marked, false if the user would rather type a scale.
     *
     * @throws java.util.concurrent.CancellationException if the user cancels
     */
    static boolean ask(ImagePlus picture) {
        String tool = Toolbar.getToolName();
        IJ.setTool("multipoint");
        try {
            return Widgets.onEventThread(() -> show(picture)).join();
        } finally {
            IJ.setTool(tool);
        }
    }

    private static CompletableFuture<Boolean> show(ImagePlus picture) {
        CompletableFuture<Boolean> marked = new CompletableFuture<>();
        JButton next = Widgets.button("Continue", () -> marked.complete(true));
        next.setEnabled(false);
        Object[] buttons = {
            Widgets.button("Type a scale instead", () -> marked.complete(false)),
            Widgets.button("Cancel", () -> marked.cancel(false)),
            next
        };
        JOptionPane page =
                new JOptionPane(REQUEST, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, buttons, next);
        Widgets.useImageJFont(page);
        JDialog dialog = page.createDialog(IJ.getInstance(), "Mark Images to Align");
        dialog.setModal(false);
        // Or the first click on the picture would bury it.
        dialog.setAlwaysOnTop(true);
        FreeSpot.move(dialog);
        dialog.setVisible(true);

        Timer timer = new Timer(POLL_MILLIS, event -> {
            next.setEnabled(AlignmentPoint.countOn(picture) >= Alignment.FEWEST_MARKS);
            if (picture.getWindow() == null || !dialog.isVisible()) {
                marked.cancel(false);
            }
        });
        timer.start();
        marked.whenComplete((answer, canceled) -> {
            timer.stop();
            dialog.dispose();
        });
        return marked;
    }
}

package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.AlignmentPoint;
import fiji.plugin.fsq.ui.base.FreeSpot;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Timer;

/** Waits, without blocking the picture, while the user marks images with the Multi-point tool. */
final class AlignmentPrompt {
    private static final int GAP = 12;
    private static final int POLL_MILLIS = 150;

    private final CompletableFuture<Boolean> marked = new CompletableFuture<>();
    private final JDialog dialog = new JDialog(IJ.getInstance(), "Mark Images to Align");

    private AlignmentPrompt(ImagePlus picture) {
        JButton next = Widgets.button("Continue", () -> marked.complete(true));
        next.setEnabled(false);
        Timer timer = new Timer(POLL_MILLIS, event -> {
            next.setEnabled(AlignmentPoint.countOn(picture) >= Alignment.FEWEST_MARKS);
            if (picture.getWindow() == null) {
                marked.cancel(false);
            }
        });
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        buttons.add(Widgets.button("Type a scale instead", () -> marked.complete(false)));
        buttons.add(Widgets.button("Cancel", () -> marked.cancel(false)));
        buttons.add(next);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                marked.cancel(false);
            }
        });
        marked.whenComplete((answer, canceled) -> {
            timer.stop();
            dialog.dispose();
        });
        layOut(buttons);
        FreeSpot.move(dialog);
        dialog.getRootPane().setDefaultButton(next);
        // Or the first click on the picture would bury it.
        dialog.setAlwaysOnTop(true);
        timer.start();
        dialog.setVisible(true);
    }

    /**
     * True once three or more points are marked, false if the user would rather type a scale.
     *
     * @throws java.util.concurrent.CancellationException if the user cancels
     */
    static boolean ask(ImagePlus picture) {
        String tool = Toolbar.getToolName();
        IJ.setTool("multipoint");
        try {
            return Widgets.onEventThread(() -> new AlignmentPrompt(picture))
                    .marked
                    .join();
        } finally {
            IJ.setTool(tool);
        }
    }

    private void layOut(JPanel buttons) {
        JTextArea text = Widgets.paragraph("Click three or more lensed images that your catalog lists, in any order."
                + " The four images of one quad work best.\n\n"
                + "Rough clicks will do. Drag a point to move it; Alt-click removes it.");
        JPanel page = new JPanel(new BorderLayout(0, GAP));
        page.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP / 2, GAP));
        page.add(text, BorderLayout.CENTER);
        page.add(buttons, BorderLayout.SOUTH);
        Widgets.useImageJFont(page);
        text.setSize(new Dimension(buttons.getPreferredSize().width, Short.MAX_VALUE));
        dialog.setContentPane(page);
        dialog.pack();
    }
}

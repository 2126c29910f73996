package fiji.plugin.fsq.ui.pick;

import java.awt.CardLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;

/** How far a search on the picture has come, and the way to stop it. It shows only meanwhile. */
final class ProgressRow {
    private static final int STEPS = 100;
    private static final int POLL_MILLIS = 100;

    private ProgressRow() {}

    /** Shows the given component while nothing is under way. */
    static JComponent inPlaceOf(JComponent idle, Controls controls) {
        JProgressBar bar = new JProgressBar(0, STEPS);
        bar.setName("progress");
        bar.setStringPainted(true);
        JButton stop = controls.button(
                "Stop", "Esc", Controls.ALWAYS, actions -> actions.picker().stopSearches());
        CardLayout cards = new CardLayout();
        JPanel row = new JPanel(cards);
        row.add(idle, "idle");
        row.add(Controls.ends(bar, Controls.row(stop)), "busy");
        Timer poll = new Timer(POLL_MILLIS, tick -> follow(bar, controls));
        controls.onUpdate(() -> {
            boolean busy = controls.holds(picker -> picker.headway().isPresent());
            cards.show(row, busy ? "busy" : "idle");
            follow(bar, controls);
            if (busy) {
                poll.start();
            } else {
                poll.stop();
            }
        });
        return row;
    }

    private static void follow(JProgressBar bar, Controls controls) {
        controls.picker().flatMap(Picker::headway).ifPresent(headway -> {
            bar.setString(headway.stage());
            bar.setValue((int) (STEPS * headway.fraction()));
        });
    }
}

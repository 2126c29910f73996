package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.job.feedback.FailureReporter;
import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.WindowConstants;

/** Puts warnings in front of the user without stopping them, so that they can look at the result while they read. */
public final class WarningWindow {
    private static final String NAME = "fsq.warnings";
    private static final int COLUMNS = 46;
    private static final int MOST_ROWS = 16;
    private static final int ON_TOP_MILLIS = 5000;

    private WarningWindow() {}

    /** Takes the place of the earlier window; with no warnings it only closes that one. */
    public static void show(String title, List<String> warnings) {
        EventQueue.invokeLater(() -> {
            Stream.of(Window.getWindows())
                    .filter(window -> NAME.equals(window.getName()))
                    .forEach(Window::dispose);
            if (!warnings.isEmpty()) {
                open(title, String.join("\n\n", warnings));
            }
        });
    }

    private static void open(String title, String text) {
        JDialog dialog = new JDialog(IJ.getInstance(), title, false);
        dialog.setName(NAME);
        // The result's own windows open at the same time, and would cover it.
        dialog.setAlwaysOnTop(true);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        JTextArea area = Widgets.paragraph(text);
        area.setName("warnings");
        area.setFocusable(true);
        area.setColumns(COLUMNS);
        area.setRows(
                (int) Math.min(MOST_ROWS, FailureReporter.wrapped(text).lines().count() + 1));
        JScrollPane scrolled = new JScrollPane(area);
        scrolled.setBorder(null);
        JLabel icon = new JLabel(UIManager.getIcon("OptionPane.warningIcon"));
        icon.setVerticalAlignment(JLabel.TOP);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
        buttons.add(Widgets.button("Close", dialog::dispose));
        JPanel page = new JPanel(new BorderLayout(12, 8));
        page.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        page.add(icon, BorderLayout.WEST);
        page.add(scrolled, BorderLayout.CENTER);
        page.add(buttons, BorderLayout.SOUTH);
        dialog.setContentPane(page);
        Widgets.useImageJFont(page);
        dialog.pack();
        // In a corner, clear of the images, which open in the middle.
        Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
        dialog.setLocation(screen.x + screen.width - dialog.getWidth(), screen.y + screen.height / 8);
        dialog.setVisible(true);
        Timer release = new Timer(ON_TOP_MILLIS, tick -> dialog.setAlwaysOnTop(false));
        release.setRepeats(false);
        release.start();
    }
}

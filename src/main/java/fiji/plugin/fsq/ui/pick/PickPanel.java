package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.ui.base.Theme;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** The window beside the image. There is one, and it follows the observation that is in front. */
final class PickPanel {
    static final String TITLE = "Pick Quads";
    private static final int GAP = 6;
    private static final int WIDTH_IN_DIGITS = 56;
    private static final int ANSWER_LINES = 16;
    private static final int WORK_LINES = 30;

    private final JDialog window = new JDialog(IJ.getInstance(), TITLE, false);
    private final Controls controls = new Controls(this::picker, this::chooseTool);
    private final JTabbedPane tabs = new JTabbedPane();
    private final LayerChoice layers = new LayerChoice();
    private final LayerBoxes boxes = new LayerBoxes(controls, layers);
    private final PickTool tool = new PickTool(this);
    private final ImageJEvents surroundings = new ImageJEvents(this);
    private Optional<Picker> picker = Optional.empty();

    private PickPanel() {
        window.getRootPane().putClientProperty(PickPanel.class, this);
        // The next click is on the image, and keys should go there.
        window.setAutoRequestFocus(false);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                surroundings.stopListening();
                release();
            }
        });
        layOut();
    }

    static PickPanel instance() {
        return existing().orElseGet(PickPanel::new);
    }

    static Optional<PickPanel> existing() {
        return Stream.of(Window.getWindows())
                .map(other -> other instanceof JDialog dialog
                        ? dialog.getRootPane().getClientProperty(PickPanel.class)
                        : null)
                .filter(PickPanel.class::isInstance)
                .map(PickPanel.class::cast)
                .findFirst();
    }

    Optional<Picker> picker() {
        return picker;
    }

    LayerChoice layers() {
        return layers;
    }

    /** ImageJ does not tell when a macro or the user changes the overlay. */
    void updateBoxes() {
        boxes.update();
    }

    boolean holds(Component component) {
        return SwingUtilities.getRoot(component) == window;
    }

    void chooseTool() {
        if (!PickTool.isChosen()) {
            Toolbar.addPlugInTool(tool);
        }
    }

    void open() {
        chooseTool();
        Optional.ofNullable(WindowManager.getCurrentImage()).ifPresent(this::pickOn);
        show();
        window.toFront();
        update();
    }

    /** Turns to this image, unless it is a result. */
    Optional<Picker> pickOn(ImagePlus image) {
        if (image.getWindow() == null || !ResultImages.isObservation(image)) {
            return Optional.empty();
        }
        if (picker.filter(current -> current.image() == image).isPresent()) {
            picker.get().refreshIfChanged();
        } else {
            release();
            layers.override(Map.of());
            picker = Optional.of(new Picker(image, layers, this::update));
            picker.get().start();
            if (window.isVisible()
                    && window.getBounds().intersects(image.getWindow().getBounds())) {
                PanelPlace.stepAside(window, image.getWindow());
            }
        }
        // Some window managers tell a window's insets late, and ImageJ's line of facts then stands twice.
        image.getWindow()
                .repaint(0, 0, image.getWindow().getWidth(), image.getCanvas().getY());
        show();
        return picker;
    }

    void release() {
        picker.ifPresent(Picker::end);
        picker = Optional.empty();
        update();
    }

    void update() {
        // A macro may have closed the image, of which ImageJ tells only later.
        if (picker.filter(current -> current.image().getWindow() == null).isPresent()) {
            release();
            return;
        }
        picker.ifPresent(current -> current.workFor(PanelTab.openIn(tabs)));
        controls.update();
    }

    private void show() {
        if (!window.isVisible()) {
            surroundings.startListening();
            PanelPlace.beside(window, picker.map(current -> current.image().getWindow()));
            window.setVisible(true);
            // Or Swing may show the pixels that it kept from when the panel was closed.
            window.repaint();
        }
    }

    int width() {
        return window.getWidth();
    }

    private void layOut() {
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true);
        JComponent answer = Controls.stack(new AnswerPane(controls).layOut(), boxes.layOut());
        JTextArea prompt = prompt();
        JComponent work = Controls.headed(Controls.steady(prompt, 2), PanelTab.layOut(tabs, controls));
        split.setTopComponent(answer);
        split.setBottomComponent(work);
        split.setBorder(null);
        JPanel page = Controls.stack(split, PanelFooter.of(controls));
        page.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
        page.addPropertyChangeListener("UI", newTheme -> EventQueue.invokeLater(this::update));
        window.setContentPane(page);
        Widgets.useImageJFont(page);
        FontMetrics font = prompt.getFontMetrics(prompt.getFont());
        prompt.setFont(prompt.getFont().deriveFont(Font.BOLD));
        answer.setPreferredSize(new Dimension(WIDTH_IN_DIGITS * font.charWidth('0'), ANSWER_LINES * font.getHeight()));
        work.setPreferredSize(new Dimension(0, WORK_LINES * font.getHeight()));
        // Where the screen is too low for both, the split pane starts from their least sizes.
        answer.setMinimumSize(answer.getPreferredSize());
        work.setMinimumSize(new Dimension());
        update();
        window.pack();
    }

    /** What the next click will do, or why the last step was refused. */
    private JTextArea prompt() {
        JTextArea prompt = Widgets.paragraph("");
        prompt.setName("prompt");
        controls.onUpdate(() -> {
            Optional<String> remark = picker.flatMap(Picker::remark);
            prompt.setForeground(remark.isPresent() ? Theme.warning() : Theme.text());
            Widgets.setText(
                    prompt, remark.or(() -> picker.map(PanelText::prompt)).orElse(PanelText.NO_IMAGE));
        });
        return prompt;
    }
}

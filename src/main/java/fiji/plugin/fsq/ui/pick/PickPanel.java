package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** The window beside the image. There is one, and it follows the observation that is in front. */
final class PickPanel {
    static final String TITLE = "Pick Quads";
    private static final Color PROBLEM = new Color(0xA01010);
    private static final int GAP = 6;
    private static final int WIDTH_IN_DIGITS = 60;
    private static final int RESULT_LINES = 16;
    private static final int TABLE_ROWS = 9;

    private final JDialog window = new JDialog(IJ.getInstance(), TITLE, false);
    private final JTextArea prompt = Widgets.paragraph("");
    private final ResultPane result = new ResultPane(this::picker);
    private final JTextArea state = Widgets.paragraph("");
    private final CatalogTabs tabs = new CatalogTabs(this::picker);
    private final LayerChoice layers = new LayerChoice();
    private final LayerBoxes boxes = new LayerBoxes(this);
    private final PanelControls controls = new PanelControls(this);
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
                placeBesideImage();
            }
        }
        show();
        return picker;
    }

    void release() {
        picker.ifPresent(Picker::end);
        picker = Optional.empty();
        update();
    }

    void update() {
        Optional<String> remark = picker.flatMap(Picker::remark);
        prompt.setForeground(remark.isPresent() ? PROBLEM : state.getForeground());
        setText(prompt, remark.or(() -> picker.map(PanelText::prompt)).orElse(PanelText.NO_IMAGE));
        result.update();
        setText(state, picker.map(PanelText::state).orElse(""));
        tabs.update();
        boxes.update();
        controls.update();
    }

    private void show() {
        if (!window.isVisible()) {
            surroundings.startListening();
            placeBesideImage();
            window.setVisible(true);
        }
    }

    void closeRanks() {
        picker.map(current -> current.image().getWindow()).ifPresent(picture -> PanelPlace.atTheLeft(window, picture));
    }

    private void placeBesideImage() {
        PanelPlace.beside(window, picker.map(current -> current.image().getWindow()));
    }

    private void layOut() {
        prompt.setName("prompt");
        prompt.setRows(2);
        state.setName("state");
        JScrollPane text = new JScrollPane(result.component());
        JSplitPane split = new JSplitPane(
                JSplitPane.VERTICAL_SPLIT, true, stack(text, controls.aboutResult(result::copy)), tabs.component());
        split.setResizeWeight(0.5);
        split.setBorder(null);
        JPanel page = new JPanel(new BorderLayout(0, GAP));
        page.add(prompt, BorderLayout.NORTH);
        page.add(stack(stack(split, stack(controls.editing(), boxes.component())), state), BorderLayout.CENTER);
        page.add(controls.commands(), BorderLayout.SOUTH);
        page.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
        window.setContentPane(page);
        Widgets.useImageJFont(page);
        prompt.setFont(prompt.getFont().deriveFont(Font.BOLD));
        FontMetrics font = state.getFontMetrics(state.getFont());
        tabs.sizeRows(font.getHeight() + GAP / 2, TABLE_ROWS);
        text.setPreferredSize(new Dimension(WIDTH_IN_DIGITS * font.charWidth('0'), RESULT_LINES * font.getHeight()));
        window.pack();
    }

    private static JPanel stack(Component stretched, Component bottom) {
        JPanel stack = new JPanel(new BorderLayout(0, GAP));
        stack.add(stretched, BorderLayout.CENTER);
        stack.add(bottom, BorderLayout.SOUTH);
        return stack;
    }

    private static void setText(JTextArea area, String text) {
        if (!text.equals(area.getText())) {
            area.setText(text);
            area.setCaretPosition(0);
        }
    }
}

package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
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

    private final JDialog window = new JDialog(IJ.getInstance(), TITLE, false);
    private final JTextArea prompt = Widgets.paragraph("");
    private final JTextArea result = Widgets.paragraph("");
    private final JTextArea state = Widgets.paragraph("");
    private final SystemTable systems = new SystemTable(this::picker);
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
        return Stream.of(Window.getWindows())
                .map(other -> other instanceof JDialog dialog
                        ? dialog.getRootPane().getClientProperty(PickPanel.class)
                        : null)
                .filter(PickPanel.class::isInstance)
                .map(PickPanel.class::cast)
                .findFirst()
                .orElseGet(PickPanel::new);
    }

    Optional<Picker> picker() {
        return picker;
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
            picker = Optional.of(new Picker(image, this::update));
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
        prompt.setForeground(remark.isPresent() ? PROBLEM : result.getForeground());
        setText(prompt, remark.or(() -> picker.map(PanelText::prompt)).orElse(PanelText.NO_IMAGE));
        setText(result, picker.map(PanelText::result).orElse(""));
        setText(state, picker.map(PanelText::state).orElse(""));
        systems.update();
        controls.update();
    }

    private void show() {
        if (!window.isVisible()) {
            surroundings.startListening();
            placeBesideImage();
            window.setVisible(true);
        }
    }

    private void placeBesideImage() {
        Window neighbor =
                picker.<Window>map(current -> current.image().getWindow()).orElse(IJ.getInstance());
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        Rectangle taken = neighbor.getBounds();
        int right = taken.x + taken.width + GAP;
        int left = taken.x - window.getWidth() - GAP;
        int lastX = screen.x + screen.width - window.getWidth();
        window.setLocation(
                right > lastX && left >= screen.x ? left : Math.min(right, lastX),
                Math.max(screen.y, Math.min(taken.y, screen.y + screen.height - window.getHeight())));
    }

    private void layOut() {
        prompt.setName("prompt");
        prompt.setRows(2);
        result.setName("result");
        result.setRows(15);
        result.setFocusable(true);
        result.setBorder(BorderFactory.createEmptyBorder(GAP / 2, GAP, GAP / 2, GAP));
        state.setName("state");
        JPanel list = stack(new JScrollPane(systems.component()), controls.editing());
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, list, new JScrollPane(result));
        split.setResizeWeight(0.5);
        split.setBorder(null);
        JPanel page = new JPanel(new BorderLayout(0, GAP));
        page.add(prompt, BorderLayout.NORTH);
        page.add(stack(split, state), BorderLayout.CENTER);
        page.add(controls.commands(), BorderLayout.SOUTH);
        page.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
        window.setContentPane(page);
        Widgets.useImageJFont(page);
        prompt.setFont(prompt.getFont().deriveFont(Font.BOLD));
        int rowHeight = prompt.getFontMetrics(prompt.getFont()).getHeight() + GAP - 1;
        systems.component().setRowHeight(rowHeight);
        systems.component().setPreferredScrollableViewportSize(new Dimension(0, 8 * rowHeight));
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

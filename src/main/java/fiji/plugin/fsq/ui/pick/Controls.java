package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;

/** Makes the panel's buttons, and keeps each enabled only while it can do something. */
final class Controls {
    static final int GAP = 4;
    static final Predicate<Picker> ALWAYS = picker -> true;
    static final Predicate<Picker> CAN_PICK = picker -> picker.draft().isPresent();
    static final Predicate<Picker> HAS_SYSTEMS = picker ->
            picker.draft().filter(draft -> !draft.catalog().systems().isEmpty()).isPresent();
    static final Predicate<Picker> HAS_SELECTION = picker -> picker.selected().isPresent();
    static final Predicate<Picker> HAS_REPORT = picker -> picker.view().report().isPresent();
    static final Predicate<Picker> HAS_HALOS =
            picker -> picker.view().report().flatMap(Report::halos).isPresent();

    private final Supplier<Optional<Picker>> picker;
    private final Runnable chooseTool;
    private final List<Runnable> updates = new ArrayList<>();

    Controls(Supplier<Optional<Picker>> picker, Runnable chooseTool) {
        this.picker = picker;
        this.chooseTool = chooseTool;
    }

    Optional<Picker> picker() {
        return picker.get();
    }

    boolean holds(Predicate<Picker> condition) {
        return picker().filter(condition).isPresent();
    }

    void act(Consumer<PickActions> action) {
        picker().map(PickActions::new).ifPresent(action);
    }

    void chooseTool() {
        chooseTool.run();
    }

    /** Runs whenever anything that the panel shows may have changed. */
    void onUpdate(Runnable update) {
        updates.add(update);
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    <T extends AbstractButton> T control(
            T button, String help, Predicate<Picker> applies, Consumer<PickActions> action) {
        button.setToolTipText(help);
        button.addActionListener(event -> act(action));
        onUpdate(() -> button.setEnabled(holds(applies)));
        return compact(button);
    }

    JButton button(String label, String help, Predicate<Picker> applies, Consumer<PickActions> action) {
        return control(new JButton(label), help, applies, action);
    }

    AbstractButton step(AbstractButton button, String help, Predicate<Picker> applies, PickStep step) {
        return control(button, help, applies, actions -> actions.picker().perform(step));
    }

    /** Runs the entry of Plugins > FSQ with this label, on the panel's picture. */
    AbstractButton command(AbstractButton button, String label, Predicate<Picker> applies) {
        return control(button, "Plugins > FSQ > " + label, applies, actions -> {
            WindowManager.setCurrentWindow(actions.picker().image().getWindow());
            IJ.doCommand(label);
        });
    }

    /** Stays pressed while clicks on the picture do this. */
    JToggleButton mode(String label, String help, Predicate<Picker> applies, ClickMode mode) {
        JToggleButton button = control(new JToggleButton(label), help, applies, actions -> {
            chooseTool();
            actions.picker().setMode(actions.picker().mode() == mode ? ClickMode.IMAGES : mode);
        });
        onUpdate(() -> button.setSelected(holds(current -> current.mode() == mode)));
        return button;
    }

    /** A field that shows a value, and hands on what is typed when Enter is pressed or the field is left. */
    JTextField field(
            String name,
            String help,
            Predicate<Picker> applies,
            Function<Picker, String> value,
            BiConsumer<PickActions, String> change) {
        JTextField field = new JTextField(5);
        field.setName(name);
        field.setToolTipText(help);
        Supplier<String> known = () -> picker().map(value).orElse("");
        Runnable commit = () -> {
            if (!field.getText().strip().equals(known.get())) {
                act(actions -> change.accept(actions, field.getText()));
            }
        };
        field.addActionListener(event -> commit.run());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit.run();
            }
        });
        onUpdate(() -> {
            field.setEnabled(holds(CAN_PICK));
            field.setEditable(holds(applies));
            if (!field.hasFocus()) {
                field.setText(known.get());
            }
        });
        return field;
    }

    /** Wrapped text that follows the picks. */
    JTextArea paragraph(String name, Function<Picker, String> text) {
        JTextArea area = Widgets.paragraph("");
        area.setName(name);
        onUpdate(() -> Widgets.setText(area, picker().map(text).orElse("")));
        return area;
    }

    /** Keeps a text this many lines high whatever it says, so that nothing around it moves. */
    static JComponent steady(JTextArea text, int lines) {
        JScrollPane frame =
                new JScrollPane(
                        text,
                        ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                        ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER) {
                    private static final long serialVersionUID = 1L;

                    @Override
                    public Dimension getPreferredSize() {
                        return new Dimension(
                                0, lines * text.getFontMetrics(text.getFont()).getHeight());
                    }
                };
        frame.setBorder(BorderFactory.createEmptyBorder());
        frame.getViewport().setOpaque(false);
        return frame;
    }

    /** Builds the parts of a panel anew whenever what they show has changed, and not while the mouse merely moves. */
    <T> void refill(JPanel panel, Function<Picker, T> content, BiFunction<Picker, T, List<JComponent>> parts) {
        onUpdate(() -> {
            Optional<Map.Entry<Picker, T>> wanted = picker().map(current -> Map.entry(current, content.apply(current)));
            if (!wanted.equals(panel.getClientProperty(Controls.class))) {
                panel.putClientProperty(Controls.class, wanted);
                panel.removeAll();
                wanted.ifPresent(
                        shown -> parts.apply(shown.getKey(), shown.getValue()).forEach(panel::add));
                Widgets.useImageJFont(panel);
                panel.revalidate();
                panel.repaint();
            }
        });
    }

    /** Hides a button that would be disabled. */
    <T extends JComponent> T shownWhileEnabled(T component) {
        onUpdate(() -> component.setVisible(component.isEnabled()));
        return component;
    }

    /** A button that drops a menu of these items. */
    static JButton menu(String label, JComponent... items) {
        JPopupMenu menu = new JPopupMenu();
        Stream.of(items).forEach(menu::add);
        JButton button = compact(new JButton(label + " ▾"));
        button.addActionListener(event -> {
            // While it is closed, a menu is no part of the window and misses a change of theme.
            SwingUtilities.updateComponentTreeUI(menu);
            Widgets.useImageJFont(menu);
            int height = menu.getPreferredSize().height;
            JComponent page = button.getRootPane();
            boolean fitsBelow =
                    SwingUtilities.convertPoint(button, 0, button.getHeight() + height, page).y < page.getHeight();
            menu.show(button, 0, fitsBelow ? button.getHeight() : -height);
        });
        return button;
    }

    static <T extends AbstractButton> T compact(T button) {
        if (button instanceof JButton || button.getClass() == JToggleButton.class) {
            button.setMargin(new Insets(2, 2 * GAP, 2, 2 * GAP));
        }
        return button;
    }

    static JPanel row(JComponent... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, 0));
        Stream.of(parts).forEach(row::add);
        return row;
    }

    /** With one part at each end. */
    static JPanel ends(JComponent left, JComponent right) {
        JPanel row = new JPanel(new BorderLayout());
        row.add(left, BorderLayout.CENTER);
        row.add(right, BorderLayout.EAST);
        return row;
    }

    /** The first part takes the room that those under it leave. */
    static JPanel stack(JComponent stretched, JComponent... under) {
        JPanel stack = new JPanel(new BorderLayout(0, GAP));
        stack.add(stretched, BorderLayout.CENTER);
        if (under.length > 0) {
            stack.add(stack(under[0], Arrays.copyOfRange(under, 1, under.length)), BorderLayout.SOUTH);
        }
        return stack;
    }

    /** The second part takes the room that the first leaves. */
    static JPanel headed(JComponent top, JComponent stretched) {
        JPanel stack = stack(stretched);
        stack.add(top, BorderLayout.NORTH);
        return stack;
    }
}

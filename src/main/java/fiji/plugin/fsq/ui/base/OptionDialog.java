package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;

/** The dialog of a form: the common options, and when asked for, the rest, in two columns of equal length. */
public final class OptionDialog {

    private static final int GAP = 8;

    private final CommandForm form;
    private final JDialog dialog;
    private final List<OptionField> fields = new ArrayList<>();
    private final JTextArea introduction;
    private final JTextArea hint = Widgets.paragraph("");
    private final JTextArea problem = Widgets.paragraph("");
    private final JPanel secondColumn;
    private final List<JComponent> more = new ArrayList<>();
    private final JButton moreButton = Widgets.button("More options", this::toggleMore);
    private final Optional<DialogPreview> preview;
    private final Optional<DialogPreview> trial;
    private Optional<OptionValues> answer = Optional.empty();

    private OptionDialog(String label, CommandForm form) {
        this.form = form;
        dialog = new JDialog(IJ.getInstance(), FailureReporter.withoutDots(label), true);
        introduction = Widgets.paragraph(form.introduction());
        preview = form.preview()
                .map(text -> new DialogPreview(
                        this::texts, texts -> text.apply(form.options().parse(texts))));
        trial = form.trial()
                .map(live -> new DialogPreview(this::texts, texts -> {
                    live.show().accept(form.options().parse(texts));
                    return "";
                }));
        JPanel columns = new JPanel(new BorderLayout(3 * GAP, 0));
        List<Option<?>> all = form.options().options();
        int half = Math.max(form.common().options().size(), all.size() / 2);
        columns.add(column(all.subList(0, half)), BorderLayout.CENTER);
        secondColumn = column(all.subList(half, all.size()));
        columns.add(secondColumn, BorderLayout.EAST);
        layOut(columns);
    }

    /** Empty if the user cancels. A problem that is not empty is shown as a warning. */
    public static Optional<OptionValues> ask(
            String label, CommandForm form, Map<String, String> texts, String problem) {
        return Widgets.onEventThread(() -> new OptionDialog(label, form).show(texts, problem));
    }

    private Optional<OptionValues> show(Map<String, String> texts, String firstProblem) {
        fields.forEach(field -> field.show(texts.getOrDefault(field.option().name(), "")));
        problem.setText(firstProblem);
        // A changed value is never hidden: it may be left over from another cluster.
        showMore(fields.stream()
                .anyMatch(field -> more.contains(field.row()) && !field.text().isEmpty()));
        GUI.centerOnImageJScreen(dialog);
        trial.ifPresent(live -> {
            FreeSpot.move(dialog);
            live.start();
        });
        dialog.setVisible(true);
        preview.ifPresent(DialogPreview::stop);
        trial.ifPresent(DialogPreview::finish);
        return answer;
    }

    private void layOut(JPanel columns) {
        hint.setRows(3);
        hint.setEnabled(false);
        hint.setDisabledTextColor(Theme.quiet());
        problem.setName("problem");
        problem.setForeground(Theme.warning());
        JPanel page = new JPanel(new GridBagLayout());
        page.setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, GAP, 2 * GAP));
        List<JComponent> parts = new ArrayList<>(List.of(introduction, columns, hint, problem, buttons()));
        preview.ifPresent(text -> parts.add(2, text.start()));
        parts.forEach(part -> page.add(part, cell(0, 1, GAP / 2)));
        dialog.setContentPane(page);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        Widgets.useImageJFont(page);
    }

    private JPanel column(List<Option<?>> options) {
        JPanel grid = new JPanel(new GridBagLayout());
        for (Option<?> option : options) {
            OptionField field = OptionField.of(option, form, dialog);
            JLabel label =
                    new JLabel(option.type().kind() == ValueType.Kind.FLAG ? "" : option.label() + "  ", JLabel.RIGHT);
            label.setLabelFor(field.control());
            grid.add(label, cell(0, 0, 2));
            grid.add(field.row(), cell(1, 1, 2));
            explainOnFocus(field.control(), HelpWindow.describe(option));
            fields.add(field);
            if (!form.common().options().contains(option)) {
                more.addAll(List.of(label, field.row()));
            }
        }
        JPanel top = new JPanel(new BorderLayout());
        top.add(grid, BorderLayout.NORTH);
        return top;
    }

    private static GridBagConstraints cell(int column, double weight, int margin) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.weightx = weight;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(margin, 0, margin, 0);
        return cell;
    }

    private void explainOnFocus(Component control, String explanation) {
        control.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                hint.setText(explanation);
                if (hint.getPreferredSize().height > hint.getHeight()) {
                    fit();
                }
            }
        });
        if (control instanceof Container container) {
            Stream.of(container.getComponents()).forEach(part -> explainOnFocus(part, explanation));
        }
    }

    private Box buttons() {
        JButton ok = Widgets.button("OK", this::accept);
        dialog.getRootPane().setDefaultButton(ok);
        moreButton.setVisible(!more.isEmpty());
        Box row = Box.createHorizontalBox();
        for (Component part : List.of(
                Widgets.button("Help", () -> HelpWindow.showOptions(dialog.getTitle(), form)),
                Widgets.button("Reset", this::reset),
                moreButton,
                Box.createHorizontalGlue(),
                Widgets.button("Cancel", dialog::dispose),
                ok)) {
            if (row.getComponentCount() > 0) {
                row.add(Box.createHorizontalStrut(GAP));
            }
            row.add(part);
        }
        return row;
    }

    private Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach(field -> texts.put(field.option().name(), field.text()));
        return texts;
    }

    private void accept() {
        OptionValues values = OptionValues.NONE;
        for (OptionField field : fields) {
            try {
                values = values.with(field.option(), field.text());
            } catch (UsageException e) {
                problem.setText(field.option().label() + ": " + e.getMessage());
                showMore(secondColumn.isVisible() || more.contains(field.row()));
                field.control().requestFocusInWindow();
                return;
            }
        }
        answer = Optional.of(values);
        dialog.dispose();
    }

    private void reset() {
        fields.forEach(field -> field.show(form.presetOf(field.option()).orElse("")));
        problem.setText("");
        fit();
    }

    private void toggleMore() {
        showMore(!secondColumn.isVisible());
        GUI.centerOnImageJScreen(dialog);
    }

    private void showMore(boolean shown) {
        secondColumn.setVisible(shown);
        more.forEach(part -> part.setVisible(shown));
        moreButton.setText(shown ? "Fewer options" : "More options");
        fit();
    }

    /** Wrapped text knows its height only once it has a width, so the dialog is measured without it first. */
    private void fit() {
        List<JTextArea> paragraphs = List.of(introduction, hint, problem);
        paragraphs.forEach(paragraph -> paragraph.setVisible(false));
        dialog.addNotify();
        int width = dialog.getContentPane().getPreferredSize().width - 4 * GAP;
        for (JTextArea paragraph : paragraphs) {
            paragraph.setPreferredSize(null);
            paragraph.setSize(new Dimension(width, Short.MAX_VALUE));
            paragraph.setVisible(paragraph == hint || !paragraph.getText().isEmpty());
        }
        dialog.pack();
    }
}

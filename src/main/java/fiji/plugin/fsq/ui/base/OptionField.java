package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.ValueType;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.FileDialog;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;

/**
 * The control for one option, which holds its value as text.
 *
 * @param row the control with its Browse button, if it has one
 */
record OptionField(
        Option<?> option, JComponent control, JComponent row, Supplier<String> reader, Consumer<String> writer) {
    private static final int COLUMNS = 22;
    private static final int SLIDER_STEPS = 200;

    static OptionField of(Option<?> option, CommandForm form, Dialog owner) {
        List<String> suggestions = form.suggestionsFor(option);
        OptionField field =
                switch (option.type().kind()) {
                    case FLAG -> checkBox(option);
                    case CHOICE -> list(option, option.type().choices(), false);
                    case TEXT ->
                        suggestions.isEmpty()
                                ? form.rangeOf(option)
                                        .map(text(option)::withSlider)
                                        .orElseGet(() -> text(option))
                                : list(option, suggestions, true);
                    case FILE, FOLDER -> text(option).withBrowseButton(owner, form.saves(option));
                };
        field.control.setName(option.name());
        field.control.getAccessibleContext().setAccessibleDescription(option.help());
        return field;
    }

    /** Empty where it holds the default. */
    String text() {
        String text = reader.get();
        return CommandForm.isDefault(option, text.strip()) ? "" : text;
    }

    /** Empty text brings back the default. */
    void show(String text) {
        writer.accept(text.isBlank() ? option.defaultText().orElse("") : text);
    }

    private static OptionField checkBox(Option<?> option) {
        JCheckBox box = new JCheckBox(option.label());
        return new OptionField(
                option,
                box,
                box,
                () -> Boolean.toString(box.isSelected()),
                text -> box.setSelected(Boolean.parseBoolean(text)));
    }

    private static OptionField list(Option<?> option, List<String> texts, boolean editable) {
        JComboBox<String> list = new JComboBox<>(texts.toArray(String[]::new));
        if (!editable && option.defaultText().isEmpty()) {
            list.insertItemAt("", 0);
        }
        list.setEditable(editable);
        list.setPrototypeDisplayValue("m".repeat(COLUMNS / 2));
        return new OptionField(
                option,
                list,
                list,
                () -> Objects.toString(editable ? list.getEditor().getItem() : list.getSelectedItem(), ""),
                list::setSelectedItem);
    }

    private static OptionField text(Option<?> option) {
        JTextField field = new JTextField(COLUMNS);
        return new OptionField(option, field, field, field::getText, field::setText);
    }

    private OptionField withSlider(CommandForm.Range range) {
        JSlider slider = new JSlider(0, SLIDER_STEPS);
        slider.setName(option.name() + " slider");
        double perStep = Math.log(range.most() / range.least()) / SLIDER_STEPS;
        slider.addChangeListener(event ->
                writer.accept(Text.significant(range.least() * Math.exp(perStep * slider.getValue()), 2)));
        JPanel panel = new JPanel(new BorderLayout(4, 0));
        panel.add(slider, BorderLayout.CENTER);
        panel.add(control, BorderLayout.EAST);
        if (control instanceof JTextField field) {
            field.setColumns(5);
        }
        return new OptionField(option, control, panel, reader, text -> {
            if (option.parse(text) instanceof Double value) {
                slider.setValue((int) Math.round(Math.log(value / range.least()) / perStep));
            }
            writer.accept(text);
        });
    }

    private OptionField withBrowseButton(Dialog owner, boolean saving) {
        JButton browse = new JButton("Browse...");
        browse.addActionListener(event -> (option.type().kind() == ValueType.Kind.FOLDER
                        ? chooseFolder(owner)
                        : chooseFile(owner, saving))
                .ifPresent(file -> {
                    OpenDialog.setDefaultDirectory(file.getParent());
                    writer.accept(file.getPath());
                }));
        JPanel panel = new JPanel(new BorderLayout(4, 0));
        panel.add(control, BorderLayout.CENTER);
        panel.add(browse, BorderLayout.EAST);
        return new OptionField(option, control, panel, reader, writer);
    }

    private Optional<File> chooseFile(Dialog owner, boolean saving) {
        FileDialog dialog = new FileDialog(owner, option.label(), saving ? FileDialog.SAVE : FileDialog.LOAD);
        File typed = new File(reader.get());
        dialog.setDirectory(Optional.ofNullable(typed.getParent()).orElseGet(OpenDialog::getDefaultDirectory));
        dialog.setFile(typed.getName());
        dialog.setVisible(true);
        return Stream.of(dialog.getFiles()).findFirst();
    }

    private Optional<File> chooseFolder(Dialog owner) {
        JFileChooser chooser =
                new JFileChooser(reader.get().isBlank() ? OpenDialog.getDefaultDirectory() : reader.get());
        chooser.setDialogTitle(option.label());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return chooser.showDialog(owner, "Choose") == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile())
                : Optional.empty();
    }
}

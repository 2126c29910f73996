package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Advice;
import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Finding;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import java.awt.Color;
import java.awt.Insets;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextPane;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/** The verdict, the numbers and the warnings, whose advice is a button. */
final class ResultPane {
    private static final Color WARNING = new Color(0x9A3B00);
    private static final Color NOTE = new Color(0x555555);

    private final Supplier<Optional<Picker>> picker;
    private final JTextPane text = new JTextPane() {
        private static final long serialVersionUID = 1L;

        /** Or one long path would widen every line. */
        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }
    };
    private List<PanelText.Paragraph> shown = List.of();

    ResultPane(Supplier<Optional<Picker>> picker) {
        this.picker = picker;
        text.setName("result");
        text.setEditable(false);
        text.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
        if (text.getCaret() instanceof DefaultCaret caret) {
            caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        }
    }

    JComponent component() {
        return text;
    }

    void copy() {
        String all = shown.stream().map(PanelText.Paragraph::text).collect(Collectors.joining("\n", "", "\n"));
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(all), null);
        IJ.showStatus("Copied the verdict, the numbers and the warnings.");
    }

    void update() {
        List<PanelText.Paragraph> paragraphs =
                picker.get().map(PanelText::result).orElse(List.of());
        if (!paragraphs.equals(shown)) {
            shown = paragraphs;
            StyledDocument document = new DefaultStyledDocument();
            paragraphs.forEach(paragraph -> add(document, paragraph));
            text.setDocument(document);
        }
    }

    private void add(StyledDocument document, PanelText.Paragraph paragraph) {
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setFontFamily(style, text.getFont().getFamily());
        StyleConstants.setFontSize(style, text.getFont().getSize());
        StyleConstants.setBold(style, paragraph.role() == PanelText.Role.VERDICT);
        StyleConstants.setSpaceBelow(style, 4);
        StyleConstants.setForeground(
                style,
                switch (paragraph.role()) {
                    case WARNING -> WARNING;
                    case NOTE -> NOTE;
                    case VERDICT, NUMBERS -> text.getForeground();
                });
        int start = document.getLength();
        append(document, paragraph.text() + " ", style);
        paragraph
                .finding()
                .ifPresent(finding -> finding.advice().forEach(advice -> {
                    SimpleAttributeSet holder = new SimpleAttributeSet();
                    StyleConstants.setComponent(holder, button(finding, advice));
                    append(document, " ", holder);
                }));
        append(document, "\n", style);
        document.setParagraphAttributes(start, document.getLength() - start, style, false);
    }

    private JButton button(Finding finding, Advice advice) {
        boolean excludes = advice.option().equals(CenterOptions.EXCLUDE.name());
        JButton button = Widgets.button(
                excludes ? "Switch off " + Text.someOf(finding.systems(), 3) : "Use " + advice.text(),
                () -> picker.get().map(PickActions::new).ifPresent(actions -> {
                    if (excludes) {
                        actions.switchOffAsAdvised(finding.systems());
                    } else {
                        actions.useAsAdvised(advice);
                    }
                }));
        button.putClientProperty("html.disable", true);
        button.setMargin(new Insets(0, 4, 0, 4));
        button.setAlignmentY(0.75f);
        button.setFont(text.getFont());
        return button;
    }

    private static void append(StyledDocument document, String words, AttributeSet style) {
        try {
            document.insertString(document.getLength(), words, style);
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

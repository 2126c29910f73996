package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.ui.base.Theme;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.JToggleButton;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/** The top of the panel: the answer, and its details on request. A warning's advice is a button. A long answer scrolls, so that nothing under it moves. */
final class AnswerPane {
    private final Controls controls;
    private final JToggleButton details = Controls.compact(new JToggleButton("Details"));
    private final JTextPane text = new JTextPane();
    private List<AnswerText.Paragraph> shown = List.of();
    private Color shownIn = Theme.text();

    AnswerPane(Controls controls) {
        this.controls = controls;
    }

    JComponent layOut() {
        text.setName("result");
        text.setEditorKit(new WrappingKit());
        text.setEditable(false);
        text.setBorder(BorderFactory.createEmptyBorder(6, 8, 3, 8));
        if (text.getCaret() instanceof DefaultCaret caret) {
            caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        }
        details.setName("details");
        details.setToolTipText("The other methods, their warnings, and notes.");
        details.addActionListener(event -> {
            update();
            EventQueue.invokeLater(this::scrollToWhatIsNew);
        });
        controls.onUpdate(this::update);
        JComponent undoAdvice = controls.shownWhileEnabled(controls.button(
                "Undo Advice",
                "Takes back what a warning's button did.",
                picker -> picker.adviceUndo().isPresent(),
                actions -> actions.picker().adviceUndo().ifPresent(Runnable::run)));
        JComponent copy = controls.button(
                "Copy", "Copies the answer with all its details.", Controls.HAS_REPORT, actions -> copy());
        JComponent mark = controls.mode(
                "Mark Galaxy",
                "The next click marks a point, such as the brightest galaxy, whose offset from the center is reported.",
                Controls.CAN_PICK,
                ClickMode.MARK);
        // What changes its width stands where it pushes nothing.
        return Controls.stack(
                new JScrollPane(text),
                Controls.ends(Controls.row(copy, mark, undoAdvice), Controls.row(details)),
                cluster());
    }

    private JComponent cluster() {
        return Controls.row(
                new JLabel("Cluster's z"),
                controls.field(
                        "lens_redshift",
                        "The cluster's redshift gives kpc and masses, and is saved with the clicks.",
                        Controls.CAN_PICK,
                        PanelText::lensRedshift,
                        PickActions::setLensRedshift),
                new JLabel("  Arcsec per pixel"),
                controls.field(
                        "pixel_scale",
                        "Masses need it too. A picture with a WCS has its own.",
                        picker -> picker.placement()
                                .filter(placed -> placed.catalog().frame().takesScale())
                                .isPresent(),
                        PanelText::pixelScale,
                        PickActions::setPixelScale));
    }

    private AnswerText answer() {
        return controls.picker().map(AnswerText::of).orElse(new AnswerText(List.of(), List.of()));
    }

    private void copy() {
        String all =
                answer().all().stream().map(AnswerText.Paragraph::text).collect(Collectors.joining("\n", "", "\n"));
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(all), null);
        IJ.showStatus("Copied the verdict, the numbers and the warnings.");
    }

    private void update() {
        AnswerText answer = answer();
        details.setEnabled(details.isSelected() || !answer.details().isEmpty());
        details.setText(answer.hiddenWarnings() == 0 ? "Details" : "Details (" + answer.hiddenWarnings() + " ⚠)");
        List<AnswerText.Paragraph> paragraphs = details.isSelected() ? answer.all() : answer.first();
        if (!paragraphs.equals(shown) || !Theme.text().equals(shownIn)) {
            shown = paragraphs;
            shownIn = Theme.text();
            StyledDocument document = new DefaultStyledDocument();
            paragraphs.forEach(paragraph -> add(document, paragraph));
            text.setDocument(document);
        }
    }

    private void scrollToWhatIsNew() {
        int paragraph = details.isSelected() ? Math.min(answer().first().size(), shown.size() - 1) : 0;
        try {
            Rectangle start = text.modelToView2D(text.getDocument()
                            .getDefaultRootElement()
                            .getElement(Math.max(0, paragraph))
                            .getStartOffset())
                    .getBounds();
            text.scrollRectToVisible(new Rectangle(
                    0, paragraph > 0 ? start.y : 0, 1, text.getParent().getHeight()));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void add(StyledDocument document, AnswerText.Paragraph paragraph) {
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setFontFamily(style, text.getFont().getFamily());
        StyleConstants.setFontSize(style, text.getFont().getSize());
        StyleConstants.setBold(style, paragraph.role() == AnswerText.Role.HEADLINE);
        StyleConstants.setSpaceBelow(style, 4);
        StyleConstants.setForeground(
                style,
                switch (paragraph.role()) {
                    case WARNING -> Theme.warning();
                    case NOTE -> Theme.quiet();
                    case HEADLINE, NUMBERS -> Theme.text();
                });
        if (document.getLength() > 0) {
            append(document, "\n", style);
        }
        int start = document.getLength();
        // A unit stays on the line of its number.
        append(document, paragraph.text().replaceAll("(?<=\\d) (?=σ|kpc)", "\u00A0") + " ", style);
        paragraph
                .finding()
                .ifPresent(finding -> finding.advice().forEach(advice -> {
                    SimpleAttributeSet holder = new SimpleAttributeSet();
                    StyleConstants.setComponent(holder, button(finding, advice));
                    append(document, " ", holder);
                }));
        document.setParagraphAttributes(start, document.getLength() - start, style, false);
    }

    private JButton button(Finding finding, Advice advice) {
        boolean excludes = advice.option().equals(CenterOptions.EXCLUDE.name());
        JButton button = Widgets.button(
                excludes ? "Switch off " + Text.someOf(finding.systems(), 3) : "Use " + advice.text(),
                () -> controls.act(actions -> {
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

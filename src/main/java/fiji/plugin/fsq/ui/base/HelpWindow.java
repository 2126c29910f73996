package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.ValueType;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;

/** Shows the manual that is inside the jar, so that help needs no network. */
public final class HelpWindow {
    private static final String TITLE = "FSQ Help";

    private final List<Manual.Page> pages;
    private final JList<String> contents;
    private final JEditorPane view = new SmoothPane();

    /** Swing would shrink a picture by dropping pixels, which garbles its text. */
    private static final class SmoothPane extends JEditorPane {
        private static final long serialVersionUID = 1L;

        SmoothPane() {
            super("text/html", "");
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            if (graphics instanceof Graphics2D screen) {
                screen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            }
            super.paintComponent(graphics);
        }
    }

    private HelpWindow(List<Manual.Page> pages) {
        this.pages = pages;
        contents = new JList<>(pages.stream().map(Manual.Page::title).toArray(String[]::new));
    }

    /** Opens at a page or a section, such as "picking.md#picking-images", or else at the first page. */
    public static void showManual(String link) {
        List<Manual.Page> pages = Manual.pages();
        EventQueue.invokeLater(() -> new HelpWindow(pages).open(link));
    }

    static void showOptions(String command, CommandForm form) {
        List<Manual.Page> pages = new ArrayList<>(Manual.pages());
        StringBuilder text = new StringBuilder("# " + command + "\n\n" + form.introduction() + "\n\n");
        pages.stream()
                .filter(page -> form.manualLink().startsWith(page.file()))
                .forEach(page -> text.append("See also [" + page.title() + "](" + form.manualLink() + ").\n\n"));
        text.append("| field | in a macro | meaning | default |\n| --- | --- | --- | --- |\n");
        for (Option<?> option : form.options().options()) {
            text.append(Text.format(
                    "| %s | `%s` | %s | %s |%n",
                    option.label(),
                    option.name(),
                    option.helpWithChoices().replace("*", "\\*"),
                    option.defaultText().orElse("")));
        }
        pages.add(0, new Manual.Page("", text.toString()));
        new HelpWindow(pages).open("");
    }

    static String describe(Option<?> option) {
        boolean typed = option.type().kind() == ValueType.Kind.TEXT
                && !"text".equals(option.type().expected());
        return option.help() + (typed ? " Give " + option.type().expected() + "." : "");
    }

    private void open(String link) {
        Stream.of(Frame.getFrames())
                .filter(frame -> TITLE.equals(frame.getTitle()))
                .forEach(Frame::dispose);
        JFrame frame = new JFrame(TITLE);
        frame.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        contents.setBorder(BorderFactory.createEmptyBorder(12, 8, 8, 12));
        contents.addListSelectionListener(event -> showPage(Math.max(0, contents.getSelectedIndex())));
        view.setEditable(false);
        view.setBorder(BorderFactory.createEmptyBorder(4, 16, 16, 16));
        view.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        view.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                follow(event.getDescription());
            }
        });
        JScrollPane scrolled = new JScrollPane(view);
        scrolled.setPreferredSize(new Dimension(780, 640));
        frame.add(new JScrollPane(contents), BorderLayout.WEST);
        frame.add(scrolled, BorderLayout.CENTER);
        Widgets.useImageJFont(frame);
        contents.setSelectedIndex(0);
        frame.pack();
        follow(link);
        GUI.centerOnImageJScreen(frame);
        frame.setVisible(true);
    }

    private void follow(String link) {
        String[] parts = link.split("#");
        IntStream.range(0, pages.size())
                .filter(index -> pages.get(index).file().equals(parts[0]) && !link.startsWith("#"))
                .forEach(contents::setSelectedIndex);
        if (parts.length > 1) {
            // Later, when the page is laid out and has scrolled to its top.
            EventQueue.invokeLater(() -> view.scrollToReference(parts[1]));
        }
    }

    private void showPage(int index) {
        view.setText(Markdown.toHtml(pages.get(index).markdown()));
        view.setCaretPosition(0);
    }
}

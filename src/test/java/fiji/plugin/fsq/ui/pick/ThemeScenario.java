package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.HelpWindow;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.WindowManager;
import java.awt.Color;
import java.awt.Window;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JEditorPane;
import javax.swing.JTextPane;
import javax.swing.text.AttributeSet;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyledDocument;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;

/** Opens the panel in FlatLaf Light, and changes to Dark under it, as Fiji's Look and Feel command does. */
public final class ThemeScenario implements Scenario {
    /** What the Web Content Accessibility Guidelines ask of text. */
    private static final double LEAST_CONTRAST = 4.5;

    private User user;

    @Override
    public void play(User player, List<String> arguments) throws IOException {
        user = player;
        use(user, new FlatLightLaf());
        user.choose("Open Merging Sample");
        user.waitForEndOf("Open Merging Sample");
        Hands hands = Hands.on(user, WindowManager.getImage("merger.jpg"));
        hands.result();
        user.press(hands.panel(), "details");
        user.waitUntil(
                "the list to stay in sight under the details",
                () -> hands.table().getVisibleRect().height > 2 * hands.table().getRowHeight());
        hands.choose("More", "Take Multi-point or ROI Manager Points");
        user.waitUntil("the refusal", () -> hands.read("prompt").contains("no points"));
        look(hands, "light");
        use(user, new FlatDarkLaf());
        look(hands, "dark");
        followALinkToASection();
    }

    static void use(User user, FlatLaf theme) {
        Widgets.onEventThread(() -> {
            FlatLaf.setup(theme);
            FlatLaf.updateUI();
            return theme;
        });
        user.robot().waitForIdle();
    }

    private void look(Hands hands, String theme) throws IOException {
        assertThat(hands.result()).contains("⚠");
        checkContrast(hands.panel());
        user.screenshot("theme-" + theme + "-panel", hands.panel());

        user.choose("Find Center...");
        Window dialog = user.window("Find Center");
        user.set(dialog, "lens_redshift", "far");
        user.press(dialog, "OK");
        user.waitUntil("the problem", () -> user.read(dialog, "problem").contains("far"));
        checkContrast(dialog);
        user.screenshot("theme-" + theme + "-dialog", dialog);
        user.press(dialog, "Cancel");
        user.waitForEndOf("Find Center...");

        user.press(hands.panel(), "Help");
        Window help = user.window("FSQ Help");
        checkContrast(help);
        user.screenshot("theme-" + theme + "-help", help);
        user.close(help);
    }

    private void followALinkToASection() {
        HelpWindow.showManual("halo-fit.md#the-priors");
        JEditorPane page = User.partsOf(user.window("FSQ Help"))
                .filter(JEditorPane.class::isInstance)
                .map(JEditorPane.class::cast)
                .findFirst()
                .orElseThrow();
        user.waitUntil(
                "the section to be at the top",
                () -> Widgets.onEventThread(() -> {
                    int top = page.viewToModel2D(new java.awt.Point(0, page.getVisibleRect().y + 8));
                    return ((HTMLDocument) page.getDocument())
                                            .getCharacterElement(top)
                                            .getAttributes()
                                            .getAttribute(HTML.Tag.A)
                                    instanceof AttributeSet anchor
                            && "the-priors".equals(anchor.getAttribute(HTML.Attribute.NAME));
                }));
    }

    private static void checkContrast(Window window) {
        List<JTextComponent> texts = User.partsOf(window)
                .filter(part -> part instanceof JTextComponent && part.isShowing())
                .map(JTextComponent.class::cast)
                .filter(text -> !text.getText().isBlank())
                .toList();
        assertThat(texts).isNotEmpty();
        for (JTextComponent text : texts) {
            Color paper = (text.isOpaque() ? text : text.getParent()).getBackground();
            for (Color ink : Widgets.onEventThread(() -> inksOf(text))) {
                assertThat(contrast(ink, paper))
                        .as("%s on %s in %.60s", ink, paper, text.getText())
                        .isGreaterThanOrEqualTo(LEAST_CONTRAST);
            }
        }
    }

    private static Set<Color> inksOf(JTextComponent text) {
        if (text instanceof JTextPane pane) {
            StyledDocument document = pane.getStyledDocument();
            return IntStream.range(0, document.getLength())
                    .filter(i -> !Character.isWhitespace(pane.getText().charAt(i)))
                    .mapToObj(i -> document.getForeground(
                            document.getCharacterElement(i).getAttributes()))
                    .collect(Collectors.toSet());
        }
        Set<Color> inks = new HashSet<>(Set.of(text.isEnabled() ? text.getForeground() : text.getDisabledTextColor()));
        if (text.getDocument() instanceof HTMLDocument page) {
            HTMLDocument.Iterator link = page.getIterator(HTML.Tag.A);
            assertThat(link.isValid()).as("the page has a link").isTrue();
            inks.add(page.getForeground(page.getStyleSheet().getRule("a")));
        }
        return inks;
    }

    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color color) {
        return 0.2126 * linear(color.getRed()) + 0.7152 * linear(color.getGreen()) + 0.0722 * linear(color.getBlue());
    }

    private static double linear(int level) {
        double share = level / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}

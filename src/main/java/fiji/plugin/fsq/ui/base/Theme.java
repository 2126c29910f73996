package fiji.plugin.fsq.ui.base;

import java.awt.Color;
import java.util.function.ToIntFunction;
import javax.swing.UIManager;

/** Colors of text that suit the present look and feel, light or dark. Ask each time: Fiji can change it while it runs. */
public final class Theme {
    private static final Color WARNING_ON_LIGHT = new Color(0x9A3B00);
    private static final Color WARNING_ON_DARK = new Color(0xFFBE78);
    private static final Color LINK_ON_LIGHT = new Color(0x0B50B0);
    private static final Color LINK_ON_DARK = new Color(0x9CC8FF);
    private static final double NEARLY = 0.85;

    private Theme() {}

    public static Color text() {
        return new Color(UIManager.getColor("Label.foreground").getRGB());
    }

    /** For notes and hints. */
    public static Color quiet() {
        return mix(NEARLY);
    }

    /** For warnings and refusals. */
    public static Color warning() {
        return isDark() ? WARNING_ON_DARK : WARNING_ON_LIGHT;
    }

    static Color link() {
        return isDark() ? LINK_ON_DARK : LINK_ON_LIGHT;
    }

    /** Behind text that is set apart. */
    static Color shade() {
        return mix(1 - NEARLY);
    }

    private static boolean isDark() {
        return mix(0).getGreen() < text().getGreen();
    }

    /** From the background's color at 0 to the text's at 1. */
    private static Color mix(double share) {
        Color background = UIManager.getColor("Panel.background");
        ToIntFunction<ToIntFunction<Color>> mixed = channel ->
                (int) Math.round((1 - share) * channel.applyAsInt(background) + share * channel.applyAsInt(text()));
        return new Color(
                mixed.applyAsInt(Color::getRed), mixed.applyAsInt(Color::getGreen), mixed.applyAsInt(Color::getBlue));
    }
}

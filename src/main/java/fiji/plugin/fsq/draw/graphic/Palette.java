package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.center.Method;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** Colors that color-blind readers can tell apart, each with a shape that says the same. */
public final class Palette {
    public static final Color CRITICAL = new Color(0x56B4E9);
    public static final Color CAUSTIC = new Color(0xFFC98A);
    static final Color DARK = new Color(0xFFF04D);
    static final Color IMPORTED = new Color(0xFF7BF2);
    static final Color GIVEN = new Color(0x5CF2E8);
    static final Color MEMBER = new Color(0xB48CFF);

    /** Okabe and Ito's colors, the darker ones lightened to show on a night sky. */
    private static final List<Color> SYSTEMS = Stream.of(
                    0xF5A800, 0x56B4E9, 0xF0E442, 0xE391BE, 0x1FC79B, 0xF5732A, 0xF2F2F2)
            .map(Color::new)
            .toList();

    private static final List<Glyph> GLYPHS =
            List.of(Glyph.CIRCLE, Glyph.SQUARE, Glyph.TRIANGLE_UP, Glyph.DIAMOND, Glyph.TRIANGLE_DOWN, Glyph.STAR);

    private Palette() {}

    /** For the system at this place in its catalog. Color and shape together repeat after 42 systems. */
    public static Color ofSystem(int index) {
        return SYSTEMS.get(index % SYSTEMS.size());
    }

    public static Glyph glyphOfSystem(int index) {
        return GLYPHS.get(index % GLYPHS.size());
    }

    static Color ofMethod(Method method) {
        return switch (method) {
            case FSQ -> new Color(0xFF4B3E);
            case POTENTIAL -> Color.WHITE;
            case WITT -> new Color(0x56B4E9);
            case HALOS -> new Color(0x4DF07A);
        };
    }

    public static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
    }
}

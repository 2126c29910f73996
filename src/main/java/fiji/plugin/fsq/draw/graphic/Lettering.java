package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Text;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** Text as shapes, which take a halo and scale like any other. */
public record Lettering(Font font) {
    public static final Lettering PLAIN = new Lettering(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    public static final Lettering BOLD = new Lettering(new Font(Font.SANS_SERIF, Font.BOLD, 11));

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final double DIGIT_HEIGHT = 0.73;

    public Lettering sized(double points) {
        return new Lettering(font.deriveFont((float) points));
    }

    /**
     * The text, with the middle of its digits' height at y.
     *
     * @param share how much of its width lies left of x: 0 aligns it left, 0.5 centers it, and 1 aligns it right
     */
    public Shape at(String text, double x, double y, double share) {
        double baseline = y + DIGIT_HEIGHT * font.getSize2D() / 2;
        // A layout cannot be empty.
        TextLayout layout = new TextLayout(text.isEmpty() ? " " : text, font, UNHINTED);
        return new Letters(
                text,
                layout.getOutline(AffineTransform.getTranslateInstance(x - share * layout.getAdvance(), baseline)));
    }

    /** Paints the text where {@link #at} would put it. */
    public void write(Graphics2D graphics, Color color, String text, double x, double y, double share) {
        Ink.fill(color).paint(graphics, at(text, x, y, share), 1);
    }

    public double width(String text) {
        return font.getStringBounds(text, UNHINTED).getWidth();
    }

    /** Cut short with an ellipsis if it is wider. */
    public String fitted(String text, double width) {
        int kept = Math.min(text.length(), (int) width);
        String shown = text.substring(0, kept);
        while (kept > 1 && width(shown) > width) {
            shown = text.substring(0, --kept) + "…";
        }
        return shown;
    }

    /** In lines no wider than this, but for a single long word. */
    public List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** With a true minus sign. */
    public static String number(double value, int digits) {
        return Text.significant(value, digits).replace('-', '−');
    }
}

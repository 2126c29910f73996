package fiji.plugin.fsq.draw.graphic;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.DoubleToIntFunction;

/** An upright key to a map's colors, with ticks at round values. Sizes are in points. */
public record ColorBar(MapScale scale, DoubleToIntFunction rgbOfValue) {
    private static final double BAR_WIDTH = 12;
    private static final int SHADES = 256;

    /** The bar's upper left corner is at (x, y); its title lies above it, and its numbers to the right. */
    public void paint(Graphics2D graphics, double x, double y, double height, Color color) {
        BufferedImage shades = new BufferedImage(1, SHADES, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < SHADES; row++) {
            shades.setRGB(0, row, rgbOfValue.applyAsInt(scale.valueAt(1 - (row + 0.5) / SHADES)));
        }
        graphics.drawImage(shades, new AffineTransform(BAR_WIDTH, 0, 0, height / SHADES, x, y), null);
        Path2D lines = new Path2D.Double(new Rectangle2D.Double(x, y, BAR_WIDTH, height));
        Lettering.PLAIN.write(graphics, color, scale.quantity().title(), x, y - 13, 0);
        for (double level : scale.levels()) {
            double tick = y + height * (1 - scale.shareOf(level));
            lines.append(new Line2D.Double(x + BAR_WIDTH, tick, x + BAR_WIDTH + 3, tick), false);
            Lettering.PLAIN.sized(11).write(graphics, color, Lettering.number(level, 3), x + BAR_WIDTH + 6, tick, 0);
        }
        Ink.line(color, 0.8).paint(graphics, lines, 1);
    }
}

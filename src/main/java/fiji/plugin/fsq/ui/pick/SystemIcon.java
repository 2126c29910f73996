package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.Icon;

/** The color and shape that a system has on the image. */
record SystemIcon(int system, int size) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        if (graphics.create(x, y, size, size) instanceof Graphics2D own) {
            own.translate(size / 2.0, size / 2.0);
            Ink.mark(Palette.ofSystem(system), 1.6)
                    .paint(own, Palette.glyphOfSystem(system).shape(size / 4.2), size / 20.0);
            own.dispose();
        }
    }

    @Override
    public int getIconWidth() {
        return size;
    }

    @Override
    public int getIconHeight() {
        return size;
    }
}

package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

/** The picture around a FITS pixel, as its window shows it, with two ticks that point at the middle. */
record CutoutIcon(ImagePlus image, Point pixel, double radiusPx) implements Icon {
    private static final int SIDE = 58;
    private static final Ink TICKS = Ink.mark(Color.WHITE, 1);

    static int side() {
        return (int) (SIDE * Prefs.getGuiScale());
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        int side = side();
        if (image.getWindow() == null || !(graphics.create(x, y, side, side) instanceof Graphics2D own)) {
            return;
        }
        own.setColor(Color.BLACK);
        own.fillRect(0, 0, side, side);
        own.translate(side / 2.0, side / 2.0);
        ScreenPoint middle = ScreenFrame.of(image).toScreen(pixel);
        AffineTransform zoom = AffineTransform.getScaleInstance(side / (2 * radiusPx), side / (2 * radiusPx));
        zoom.translate(-middle.areaX(), -middle.areaY());
        own.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        own.drawImage(image.getImage(), zoom, null);
        TICKS.paint(own, new Line2D.Double(-side / 2.0, 0, -side / 3.0, 0), Prefs.getGuiScale());
        TICKS.paint(own, new Line2D.Double(0, -side / 2.0, 0, -side / 3.0), Prefs.getGuiScale());
        own.dispose();
    }

    @Override
    public int getIconWidth() {
        return side();
    }

    @Override
    public int getIconHeight() {
        return side();
    }

    /** With a caption under it. */
    static JLabel labeled(Icon icon, String caption) {
        JLabel label = new JLabel("", icon, SwingConstants.CENTER);
        label.putClientProperty("html.disable", true);
        label.setText(caption);
        label.setHorizontalTextPosition(SwingConstants.CENTER);
        label.setVerticalTextPosition(SwingConstants.BOTTOM);
        label.setIconTextGap(0);
        return label;
    }

    JButton button(String caption, Runnable action) {
        JButton button = Widgets.button(caption, action);
        button.setIcon(this);
        button.setName("cutout");
        button.putClientProperty(Point.class, pixel);
        button.setHorizontalTextPosition(SwingConstants.CENTER);
        button.setVerticalTextPosition(SwingConstants.BOTTOM);
        button.setIconTextGap(0);
        button.setBorder(BorderFactory.createEmptyBorder());
        button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        return button;
    }
}

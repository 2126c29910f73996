package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Rings around the selected system's images. They show in the image's window only, never in a figure or a copy. */
final class SelectionRings extends Roi {
    /** In place of the index of the one ring that stands out. */
    static final int ALL = -1;

    private static final long serialVersionUID = 1L;
    private static final String NAME = "Pick Quads selection";
    /** Between a symbol and its label. */
    private static final double RADIUS = 8.5;

    private static final Ink SELECTED = Ink.mark(Color.WHITE, 1.5);
    private static final Ink SIBLING = Ink.mark(Palette.faded(Color.WHITE, 0.55), 0.7);

    private final int imageId;
    private final Point2D.Double[] places;
    private final int selected;

    private SelectionRings(ImagePlus image, List<Point> pixels, int selected) {
        super(0, 0, 1, 1);
        imageId = image.getID();
        places = pixels.stream()
                .map(ScreenFrame.of(image)::toScreen)
                .map(place -> new Point2D.Double(place.areaX(), place.areaY()))
                .toArray(Point2D.Double[]::new);
        this.selected = selected;
        setName(NAME);
        // What a TIFF keeps of it.
        setStrokeColor(new Color(1, 1, 1, 1));
    }

    /** Replaces earlier rings with ones around these FITS pixels. */
    static void show(ImagePlus image, List<Point> pixels, int selected) {
        Overlay overlay = image.getOverlay();
        if (overlay != null) {
            overlay.remove(NAME);
            if (!pixels.isEmpty()) {
                overlay.add(new SelectionRings(image, pixels, selected));
            }
            image.draw();
        }
    }

    /** A ROI is equal to any of the same outline, which says nothing of rings. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        if (imp == null || imp.getID() != imageId || ic == null || !(graphics.create() instanceof Graphics2D own)) {
            return;
        }
        double radius = RADIUS * Prefs.getGuiScale();
        for (int i = 0; i < places.length; i++) {
            double x = (places[i].x - ic.getSrcRect().x) * ic.getMagnification();
            double y = (places[i].y - ic.getSrcRect().y) * ic.getMagnification();
            (i == selected || selected == ALL ? SELECTED : SIBLING)
                    .paint(
                            own,
                            new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius),
                            Prefs.getGuiScale());
        }
        own.dispose();
    }
}

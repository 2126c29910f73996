package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Painting;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/**
 * A ROI that paints itself, so that symbols and text keep their size at any zoom. In a saved TIFF it becomes an
 * ordinary ROI of its plain outline.
 */
final class PaintedRoi extends ShapeRoi {
    private static final long serialVersionUID = 1L;

    private static final double POINTS_ACROSS_AN_IMAGE = 800;

    private final transient Painting painting;
    private final double firstX;
    private final double firstY;

    private PaintedRoi(String name, Shape outline, Painting painting) {
        super(outline);
        this.painting = painting;
        firstX = getXBase();
        firstY = getYBase();
        setName(name);
    }

    static Roi of(Graphic graphic, ImagePlus image) {
        double pointSize = flatPointSize(image);
        Roi roi = new PaintedRoi(graphic.name(), graphic.outline(new AffineTransform(), pointSize), graphic);
        if (graphic.ink().width() == 0) {
            roi.setFillColor(graphic.ink().color());
        } else {
            roi.setStrokeColor(graphic.ink().color());
            roi.setStrokeWidth(graphic.ink().width() * pointSize);
        }
        return roi;
    }

    /** One that has no outline to leave in a TIFF. */
    static Roi fleeting(String name, Painting painting, ImagePlus image) {
        Roi roi = new PaintedRoi(name, new Rectangle(image.getWidth(), image.getHeight()), painting);
        roi.setStrokeColor(new Color(1, 1, 1, 1));
        return roi;
    }

    /** The image pixels in a point, when the whole image is seen at once. */
    static double flatPointSize(ImagePlus image) {
        return Math.max(1, Math.max(image.getWidth(), image.getHeight()) / POINTS_ACROSS_AN_IMAGE);
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        AffineTransform toScreen = AffineTransform.getScaleInstance(getMagnification(), getMagnification());
        if (ic != null) {
            toScreen.translate(-ic.getSrcRect().x, -ic.getSrcRect().y);
        }
        boolean flattening = imp != null && ImagePlus.flattenTitle.equals(imp.getTitle());
        if (graphics instanceof Graphics2D screen) {
            paint(screen, toScreen, flattening ? flatPointSize(imp) : Prefs.getGuiScale());
        }
    }

    /** ImageJ compares outlines, which different paintings can share. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    void paint(Graphics2D graphics, AffineTransform imageToDevice, double pointSize) {
        AffineTransform toDevice = new AffineTransform(imageToDevice);
        // Cropping an image moves its ROIs.
        toDevice.translate(getXBase() - firstX, getYBase() - firstY);
        Graphics2D own = (Graphics2D) graphics.create();
        painting.paint(own, toDevice, pointSize);
        own.dispose();
    }
}

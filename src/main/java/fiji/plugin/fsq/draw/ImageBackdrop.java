package fiji.plugin.fsq.draw;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** Paints a part of an image as ImageJ displays it, without touching the image or rendering all of a mosaic. */
final class ImageBackdrop {
    /** Enlarged twice or more, pixels look like pixels. */
    private static final double LEAST_ZOOM_OF_SQUARES = 1.99;

    private ImageBackdrop() {}

    /** Paints what falls within the box, which is in the graphics' coordinates. */
    static void paint(Graphics2D graphics, ImagePlus image, AffineTransform imageToBox, Rectangle2D box) {
        double zoom = imageToBox.getScaleX();
        Rectangle part = new Rectangle2D.Double(
                        (box.getX() - imageToBox.getTranslateX()) / zoom,
                        (box.getY() - imageToBox.getTranslateY()) / zoom,
                        box.getWidth() / zoom,
                        box.getHeight() / zoom)
                .getBounds()
                .intersection(new Rectangle(image.getWidth(), image.getHeight()));
        if (part.isEmpty()) {
            return;
        }
        double pixelsPerPixel = zoom * graphics.getTransform().getScaleX();
        ImageProcessor pixels = reduced(displayed(image), part, Math.min(1, pixelsPerPixel));
        AffineTransform toBox = new AffineTransform(imageToBox);
        toBox.translate(part.x, part.y);
        toBox.scale(part.getWidth() / pixels.getWidth(), part.getHeight() / pixels.getHeight());

        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                pixelsPerPixel >= LEAST_ZOOM_OF_SQUARES
                        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
                        : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(pixels.getBufferedImage(), toBox, null);
    }

    static ImageProcessor displayed(ImagePlus image) {
        return image.isComposite() ? new ColorProcessor(image.getImage()) : image.getProcessor();
    }

    /** A copy, since setting a ROI on the image's own processor would disturb other threads. Figures take turns here, as the copy of a mosaic is large. */
    private static synchronized ImageProcessor reduced(ImageProcessor whole, Rectangle part, double factor) {
        ImageProcessor pixels = whole.createProcessor(part.width, part.height);
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(
                    whole.getPixels(),
                    (part.y + row) * whole.getWidth() + part.x,
                    pixels.getPixels(),
                    row * part.width,
                    part.width);
        }
        if (factor < 1) {
            pixels.setInterpolationMethod(ImageProcessor.BILINEAR);
            pixels = pixels.resize((int) Math.ceil(part.width * factor), (int) Math.ceil(part.height * factor), true);
        }
        if (!(whole instanceof ColorProcessor)) {
            pixels.setColorModel(whole.getColorModel());
            pixels.setMinAndMax(whole.getMin(), whole.getMax());
        }
        return pixels;
    }
}

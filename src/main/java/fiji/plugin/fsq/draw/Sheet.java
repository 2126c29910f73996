package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.io.SafeFile;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/**
 * The page of a figure, which is painted in points and written as a PNG or a PDF.
 *
 * @param width in the PNG's pixels; no picture in a PDF is finer than that
 */
record Sheet(int width, int height, double pixelsPerPoint, FigureOptions.Style style) {
    /** Of the PDF, in 1/72 inch. Journals set 3.5 and 7.2 inches. */
    double paperWidth() {
        return style == FigureOptions.Style.PLAIN ? 252 : 518;
    }

    static boolean isPdf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
    }

    void write(Path file, Consumer<Graphics2D> painter) {
        if (isPdf(file)) {
            Pdf.write(file, this, graphics -> paint(graphics, painter));
        } else {
            SafeFile.write(file, scratch -> ImageIO.write(picture(painter), "png", scratch.toFile()));
        }
    }

    BufferedImage picture(Consumer<Graphics2D> painter) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        paint(picture.createGraphics(), painter);
        return picture;
    }

    private void paint(Graphics2D graphics, Consumer<Graphics2D> painter) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        painter.accept(graphics);
        graphics.dispose();
    }
}

package fiji.plugin.fsq.draw;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DImageEncoder;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DLosslessImageEncoder;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.draw.graphic.Letters;
import fiji.plugin.fsq.io.SafeFile;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Transparency;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a figure as vectors. Letters are outlines; their words lie unseen behind them, for searching. */
final class Pdf {
    private static final String FONT = "resources/ttf/LiberationSans-Regular.ttf";
    private static final float EMS_PER_HEIGHT = 1.2f;

    private record Words(String text, Rectangle2D bounds, AffineTransform toDevice) {}

    private Pdf() {}

    /** The painter works in the sheet's pixels, and disposes of its graphics. */
    static void write(Path file, Sheet sheet, Consumer<Graphics2D> painter) {
        SafeFile.write(file, scratch -> {
            try (PDDocument document = new PDDocument();
                    OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(scratch))) {
                // Or it would be made from the time, and no two files would be equal.
                document.setDocumentId(0L);
                document.getDocumentInformation().setCreator("FSQ for Fiji " + Version.number());
                addPage(document, sheet, painter);
                document.save(bytes);
            }
        });
    }

    private static void addPage(PDDocument document, Sheet sheet, Consumer<Graphics2D> painter) throws IOException {
        List<Words> words = new ArrayList<>();
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, sheet.width(), sheet.height());
        IPdfBoxGraphics2DImageEncoder lossless = new PdfBoxGraphics2DLosslessImageEncoder();
        graphics.setImageEncoder(
                (into, content, image, hints) -> lossless.encodeImage(into, content, asShown(image), hints));
        graphics.setRenderingHint(Letters.READER, (Letters.Reader)
                (text, bounds, toDevice) -> words.add(new Words(text, bounds, toDevice)));
        painter.accept(graphics);
        float scale = (float) (sheet.paperWidth() / sheet.width());
        PDPage page = new PDPage(new PDRectangle(scale * sheet.width(), scale * sheet.height()));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page);
                InputStream fontFile = PDDocument.class.getResourceAsStream("/"
                        + PDDocument.class.getPackageName().replace('.', '/').replace("pdmodel", FONT))) {
            content.transform(Matrix.getScaleInstance(scale, scale));
            content.drawForm(graphics.getXFormObject());
            content.transform(new Matrix(1, 0, 0, -1, 0, sheet.height()));
            addWords(content, PDType0Font.load(document, fontFile), words);
        }
    }

    /** Java copies a gray picture to the screen as it is, but tags it as linear, for which a PDF viewer brightens it. */
    private static BufferedImage asShown(Image image) {
        boolean opaque = image instanceof BufferedImage pixels && pixels.getTransparency() == Transparency.OPAQUE;
        BufferedImage shown = new BufferedImage(
                image.getWidth(null),
                image.getHeight(null),
                opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = shown.createGraphics();
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return shown;
    }

    private static void addWords(PDPageContentStream content, PDType0Font font, List<Words> words) throws IOException {
        content.beginText();
        content.setFont(font, 1);
        content.setRenderingMode(RenderingMode.NEITHER);
        for (Words each : words) {
            String text = each.text
                    .codePoints()
                    .filter(letter -> font.getCmapLookup().getGlyphId(letter) != 0)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            if (!text.isBlank()) {
                AffineTransform place = new AffineTransform(each.toDevice);
                place.translate(each.bounds.getMinX(), each.bounds.getMaxY());
                place.scale(
                        1000 * each.bounds.getWidth() / font.getStringWidth(text),
                        -EMS_PER_HEIGHT * each.bounds.getHeight());
                content.setTextMatrix(new Matrix(place));
                content.showText(text);
            }
        }
        content.endText();
    }
}

package fiji.plugin.fsq.draw;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import fiji.plugin.fsq.base.Version;
import fiji.plugin.fsq.draw.graphic.Letters;
import fiji.plugin.fsq.io.SafeFile;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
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

/** Writes a figure as vectors. Letters are outlines, as in the PNG; their words lie unseen behind them, for searching. */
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

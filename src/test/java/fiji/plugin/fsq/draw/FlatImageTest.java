package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.geometry.Point;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlatImageTest {
    @Test
    void aFlatImageKeepsPixelsAndTheUsersRoisTogether(@TempDir Path folder) {
        ImagePlus image = SampleReport.blank();
        image.getProcessor().set(130, 70, 255);
        Roi ring = new OvalRoi(126, 66, 9, 9);
        ring.setStrokeColor(Color.RED);
        image.setOverlay(new Overlay(ring));

        new FlatImage(
                        image,
                        new Rectangle(100, 50, 80, 40),
                        Optional.of(800),
                        new FlatImage.Trimmings(false, false, false, FigureOptions.Style.FULL, OptionalDouble.empty()))
                .write(folder.resolve("flat.png"));

        BufferedImage flat = SampleReport.read(folder.resolve("flat.png"));
        assertThat(flat.getHeight()).isEqualTo(400);
        assertThat(middleOf(flat, rgb -> rgb == Color.WHITE.getRGB())).isEqualTo(new Point(305, 205));
        assertThat(middleOf(flat, rgb -> rgb == Color.RED.getRGB()).distanceTo(new Point(305, 205)))
                .isLessThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8-bit", "16-bit", "32-bit", "RGB"})
    void aGrayHasTheSameShadeInAPdfAsOnTheScreen(String type, @TempDir Path folder) throws IOException {
        ImagePlus image = IJ.createImage("gray", type + " black", 40, 30, 1);
        image.getProcessor().add(64);
        image.setDisplayRange(0, 255);
        FlatImage flat = new FlatImage(
                image,
                new Rectangle(40, 30),
                Optional.of(80),
                new FlatImage.Trimmings(false, false, false, FigureOptions.Style.PLAIN, OptionalDouble.empty()));

        flat.write(folder.resolve("gray.png"));
        flat.write(folder.resolve("gray.pdf"));

        assertThat(SampleReport.read(folder.resolve("gray.png")).getRGB(20, 20) & 0xFF)
                .isEqualTo(64);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("gray.pdf").toFile())) {
            assertThat(new PDFRenderer(pdf).renderImage(0).getRGB(20, 20) & 0xFF)
                    .isCloseTo(64, within(1));
        }
    }

    /** Of the pixels that pass, with (0, 0) at the picture's upper left corner. */
    private static Point middleOf(BufferedImage picture, Predicate<Integer> color) {
        int width = picture.getWidth();
        return Point.mean(IntStream.range(0, width * picture.getHeight())
                .filter(pixel -> color.test(picture.getRGB(pixel % width, pixel / width)))
                .mapToObj(pixel -> new Point(pixel % width + 0.5, pixel / width + 0.5))
                .toList());
    }
}

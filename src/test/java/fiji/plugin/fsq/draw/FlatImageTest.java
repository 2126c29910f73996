package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.geometry.Point;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    /** Of the pixels that pass, with (0, 0) at the picture's upper left corner. */
    private static Point middleOf(BufferedImage picture, Predicate<Integer> color) {
        int width = picture.getWidth();
        return Point.mean(IntStream.range(0, width * picture.getHeight())
                .filter(pixel -> color.test(picture.getRGB(pixel % width, pixel / width)))
                .mapToObj(pixel -> new Point(pixel % width + 0.5, pixel / width + 0.5))
                .toList());
    }
}

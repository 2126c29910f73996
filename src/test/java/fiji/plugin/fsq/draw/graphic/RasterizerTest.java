package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RasterizerTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 160;

    static Stream<Arguments> shapes() {
        Shape text = Lettering.BOLD.at("δ = 0.048 rad, off the edge", 2, 30, 0);
        return Stream.of(
                Arguments.of(Ink.fill(Color.WHITE), text),
                Arguments.of(Ink.fill(Color.YELLOW).withHalo(), text),
                Arguments.of(Ink.fill(Palette.faded(Color.GREEN, 0.6)), new Ellipse2D.Double(-20, -10, 130, 60)),
                Arguments.of(Ink.line(Palette.faded(Color.WHITE, 0.5), 0.55), new Ellipse2D.Double(20, 10, 60, 90)),
                Arguments.of(Ink.line(Color.GREEN, 1.6).withHalo(), new Rectangle2D.Double(20.3, 15.6, 40, 30)),
                Arguments.of(Ink.line(Color.GREEN, 1.2).withDashes(), new Line2D.Double(-900, -570, 900, 620)),
                Arguments.of(Ink.line(Color.WHITE, 1), new Line2D.Double(-1e6, 30 - 2e5, 1e6, 30 + 2e5)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void itPaintsWhatJavasRendererDoes(Ink ink, Shape shape) {
        int[] ours = painted(Rasterizer::graphicsOf, ink, shape);
        int[] javas = painted(BufferedImage::createGraphics, ink, shape);

        double inked = IntStream.of(javas).map(green -> Math.abs(green - 90)).sum();
        int[] misses = IntStream.range(0, ours.length)
                .map(i -> Math.abs(ours[i] - javas[i]))
                .toArray();
        assertThat(IntStream.of(misses).sum() / inked).isLessThan(0.1);
        assertThat(IntStream.of(misses).max().orElseThrow()).isLessThan(64);
    }

    /** The green of each pixel, on a gray ground, under a transform and a clip. */
    private static int[] painted(Function<BufferedImage, Graphics2D> surface, Ink ink, Shape shape) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = surface.apply(picture);
        graphics.setColor(new Color(90, 90, 90));
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        graphics.scale(2, 2);
        graphics.clip(new Rectangle2D.Double(8, 4, 100, 200));
        graphics.rotate(0.1);
        ink.paint(graphics, shape, 1);
        return IntStream.of(picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH))
                .map(rgb -> rgb >> 8 & 255)
                .toArray();
    }
}

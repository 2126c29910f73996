package fiji.plugin.fsq.manual;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Glyph;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.SampleFiles;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws a quad of the sample with its three angles, for the manual: {@code .ci/pictures}. */
public final class AnglesPicture {
    private static final int SIDE = 560;
    private static final double PIXELS_PER_UNIT = 1.15;
    private static final List<Color> COLORS = List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x008A64));
    private static final List<String> ANGLES = List.of("θ₁₂", "θ₂₃", "θ₃₄");
    private static final List<Integer> ARC_RADII = List.of(48, 125, 80);
    private static final Lettering WORDS = Lettering.PLAIN.sized(17);

    private AnglesPicture() {}

    public static void main(String[] arguments) throws IOException {
        Quad quad = Analysis.run(
                        CatalogReader.read(SampleFiles.SAMPLES.resolve("cluster.ims")),
                        Settings.defaults().with("method", "fsq"))
                .quads()
                .get(0);
        Point center = SampleFiles.trueCenter();
        CanvasView view = new CanvasView(
                point -> new Point2D.Double(
                        SIDE / 2.0 + PIXELS_PER_UNIT * point.x(), SIDE / 2.0 - PIXELS_PER_UNIT * point.y()),
                1,
                new Rectangle(SIDE, SIDE));
        List<Point> images =
                quad.images().stream().map(image -> image.minus(center)).toList();

        List<Graphic> drawn = new ArrayList<>();
        for (int place = 0; place < images.size(); place++) {
            Point image = images.get(place);
            drawn.add(view.lines("", Ink.line(Color.GRAY, 1), List.of(List.of(Point.ORIGIN, image))));
            drawn.add(view.symbols("", Ink.fill(Color.BLACK), Glyph.CIRCLE.shape(6), List.of(image)));
            drawn.add(text(
                    (place + 1) + (place < 2 ? ", minimum" : ", saddle"),
                    image.plus(new Point(0, Math.copySign(20, image.y()))),
                    Color.BLACK,
                    view));
            if (place > 0) {
                drawn.addAll(angle(images.get(place - 1), image, place - 1, view));
            }
        }
        drawn.add(view.symbols("", Ink.fill(Color.RED), Glyph.CIRCLE.shape(4), List.of(Point.ORIGIN)));

        drawn.add(text("center", new Point(36, -6), Color.RED, view));

        BufferedImage picture = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.fillRect(0, 0, SIDE, SIDE);
        drawn.forEach(graphic -> graphic.paint(graphics, new AffineTransform(), 1));
        ImageIO.write(picture, "png", Path.of(arguments[0]).toFile());
    }

    private static List<Graphic> angle(Point from, Point to, int index, CanvasView view) {
        double turn = Math.IEEEremainder(to.angleRad() - from.angleRad(), 2 * Math.PI);
        double radius = ARC_RADII.get(index);
        List<Point> arc = IntStream.rangeClosed(0, 60)
                .mapToObj(step -> Point.polar(radius, from.angleRad() + turn * step / 60))
                .toList();
        return List.of(
                view.lines("", Ink.line(COLORS.get(index), 2.2), List.of(arc)),
                text(ANGLES.get(index), Point.polar(radius + 17, from.angleRad() + turn / 2), COLORS.get(index), view));
    }

    private static Graphic text(String words, Point at, Color color, CanvasView view) {
        return Graphic.ofPins("", Ink.fill(color), List.of(view.pin(at, WORDS.at(words, 0, 0, 0.5))));
    }
}

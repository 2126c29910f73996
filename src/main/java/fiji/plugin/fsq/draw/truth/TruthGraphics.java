package fiji.plugin.fsq.draw.truth;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Glyph;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.ModelGraphics;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.lens.CriticalCurve;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.lens.SourceImages;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockField;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A mock cluster's critical curves, caustics and true center, and a source with its images. */
final class TruthGraphics {

    private static final Color TRUTH = new Color(0x7CFFB2);
    private static final Color SOURCE = new Color(0xF0E442);
    private static final double GRID_STEP = 2;
    private static final double IMAGE_RADIUS = 9;

    /** Far larger than the symbol of any fitted center, so that it is neither mistaken for one nor buried. */
    private static final double CROSSHAIR_RADIUS = 34;

    private static final double LINE_HEIGHT = 16;

    private TruthGraphics() {}

    static List<Graphic> lens(MockCluster cluster, double redshift, CanvasView view) {
        List<CriticalCurve> curves = CurveTracer.trace(
                cluster.mass().lens(),
                cluster.truth().plane().efficiency(redshift),
                Grid.over(new Square(MockField.MIDDLE, MockField.WIDTH / 2.0), GRID_STEP));
        List<List<Point>> critical = ModelGraphics.lines(curves, CriticalCurve::points);
        List<List<Point>> caustics = ModelGraphics.lines(curves, CriticalCurve::caustic);
        List<List<Point>> longest = caustics.stream().max(Comparator.comparingInt(List::size)).stream()
                .toList();
        List<Point> center = List.of(cluster.truth().center());
        return List.of(
                view.lines("critical curves", Ink.line(Palette.faded(Palette.CRITICAL, 0.8), 0.9), critical),
                view.lines("caustics", Ink.line(Palette.faded(Palette.CAUSTIC, 0.6), 0.7), caustics),
                view.lines("main caustic", Ink.mark(Palette.CAUSTIC, 1.1), longest),
                view.symbols("true center", Ink.mark(TRUTH, 1.1), Glyph.PLUS.shape(CROSSHAIR_RADIUS), center),
                key(0, "critical curves for z = " + Text.significant(redshift, 4), Palette.CRITICAL),
                key(1, "caustics", Palette.CAUSTIC),
                key(2, "long crosshair: true center", TRUTH),
                key(3, "source (drag it) and its images in arrival order", SOURCE));
    }

    static List<Graphic> source(SourceImages solution, CanvasView view) {
        List<Graphic.Pin> badges = new ArrayList<>();
        List<Graphic.Pin> numbers = new ArrayList<>();
        List<Graphic.Pin> maxima = new ArrayList<>();
        for (int i = 0; i < solution.images().size(); i++) {
            PointImage image = solution.images().get(i);
            Point2D place = view.place(image.position());
            String rank = Integer.toString(i + 1);
            // A maximum is faint, and a badge on it would hide the center and the caustic.
            if (image.type() == ImageType.MAXIMUM) {
                maxima.add(new Graphic.Pin(place, Glyph.TRIANGLE_UP.shape(2)));
                maxima.add(new Graphic.Pin(place, Lettering.PLAIN.sized(10).at(rank, 7, 0, 0)));
            } else {
                Glyph glyph = image.type() == ImageType.MINIMUM ? Glyph.CIRCLE : Glyph.SQUARE;
                badges.add(new Graphic.Pin(place, glyph.shape(IMAGE_RADIUS)));
                numbers.add(new Graphic.Pin(place, Lettering.BOLD.at(rank, 0, 0, 0.5)));
            }
        }
        Ink ink = Ink.solid(SOURCE);
        return List.of(
                Graphic.ofPins("maxima", ink, maxima),
                Graphic.ofPins("minima and saddles", ink, badges),
                Graphic.ofPins("arrival order", Ink.fill(Color.BLACK), numbers),
                view.symbols("source", ink, Glyph.STAR.shape(5), List.of(solution.source())));
    }

    private static Graphic key(int line, String text, Color color) {
        Shape words = Lettering.PLAIN.at(text, 8, (line + 1) * LINE_HEIGHT, 0);
        return Graphic.at(new Point2D.Double(), "key: " + text, Ink.solid(color), words);
    }
}

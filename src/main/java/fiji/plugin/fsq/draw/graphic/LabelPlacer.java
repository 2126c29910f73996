package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts each label on a free side of its symbol, and leaves it out at a zoom where there is none. */
final class LabelPlacer {
    private static final int[] TURNS_DEG = {0, 45, -45, 90, -90, 135, -135, 180};
    private static final int[] GAPS = {0, 5};
    private static final Lettering LESSER = Lettering.PLAIN.sized(8.5);
    private static final double HEIGHT = 11;

    private final List<Point2D> symbols;
    private final List<Graphic.Pin> obstacles;
    private final Rectangle2D bounds;
    private final double clearance;
    private final List<Label> labels = new ArrayList<>();
    private final Map<Double, Map<Label, List<Graphic.Pin>>> layouts = new ConcurrentHashMap<>();

    /**
     * A text and its small, raised mark.
     *
     * @param preferredRad the side that is tried first, on the canvas
     * @param turn labels of a lower one choose first
     */
    record Label(Point2D symbol, String text, String mark, double preferredRad, int turn) {}

    /** The clearance, in points, is kept free about each of the symbols' places, and so are the bounds of the obstacles. */
    LabelPlacer(List<Point> symbols, List<Graphic.Pin> obstacles, CanvasView view, double clearance) {
        this.obstacles = obstacles;
        this.symbols = symbols.stream().map(view::place).toList();
        bounds = view.bounds();
        this.clearance = clearance;
    }

    /** All labels must be added before any is painted. */
    Graphic add(String name, Ink ink, List<Label> own) {
        labels.addAll(own);
        return Graphic.ofZoomedPins(name, ink, pointSize -> {
            Map<Label, List<Graphic.Pin>> layout = layouts.computeIfAbsent(pointSize, this::layOut);
            return own.stream()
                    .flatMap(label -> layout.getOrDefault(label, List.of()).stream())
                    .toList();
        });
    }

    private Map<Label, List<Graphic.Pin>> layOut(double pointSize) {
        Rectangle2D room = AffineTransform.getScaleInstance(1 / pointSize, 1 / pointSize)
                .createTransformedShape(bounds)
                .getBounds2D();
        List<Rectangle2D> taken = new ArrayList<>();
        symbols.forEach(place -> taken.add(box(place, pointSize, Point.ORIGIN, 2 * clearance, 2 * clearance)));
        for (Graphic.Pin pin : obstacles) {
            Rectangle2D own = pin.shape().getBounds2D();
            Point middle = new Point(own.getCenterX(), own.getCenterY());
            taken.add(box(pin.place(), pointSize, middle, own.getWidth() + 3, own.getHeight() + 3));
        }
        Map<Label, List<Graphic.Pin>> layout = new IdentityHashMap<>();
        for (Label label :
                labels.stream().sorted(Comparator.comparingInt(Label::turn)).toList()) {
            double textWidth = Lettering.BOLD.width(label.text);
            double width = textWidth + LESSER.width(label.mark) + 2;
            Rectangle2D reach =
                    box(label.symbol, pointSize, Point.ORIGIN, 2 * width + 6 * clearance, 2 * HEIGHT + 6 * clearance);
            List<Rectangle2D> near = taken.stream().filter(reach::intersects).toList();
            offsets(label, width)
                    .filter(offset -> {
                        Rectangle2D box = box(label.symbol, pointSize, offset, width, HEIGHT);
                        return room.contains(box) && near.stream().noneMatch(box::intersects);
                    })
                    .findFirst()
                    .ifPresent(offset -> {
                        taken.add(box(label.symbol, pointSize, offset, width, HEIGHT));
                        double end = offset.x() - width / 2 + textWidth + 0.5;
                        Shape text = Lettering.BOLD.at(label.text, end, offset.y(), 1);
                        Shape mark = LESSER.at(label.mark, end + 1, offset.y() - 2.5, 0);
                        layout.put(
                                label,
                                List.of(new Graphic.Pin(label.symbol, text), new Graphic.Pin(label.symbol, mark)));
                    });
        }
        return layout;
    }

    private Stream<Point> offsets(Label label, double width) {
        return IntStream.range(0, TURNS_DEG.length * GAPS.length).mapToObj(trial -> {
            Point direction = Point.polar(1, label.preferredRad + Math.toRadians(TURNS_DEG[trial % TURNS_DEG.length]));
            double reach = Math.min(
                    (clearance + width / 2) / Math.abs(direction.x()),
                    (clearance + HEIGHT / 2) / Math.abs(direction.y()));
            return direction.times(reach + 0.01 + GAPS[trial / TURNS_DEG.length]);
        });
    }

    private static Rectangle2D box(Point2D place, double pointSize, Point offset, double width, double height) {
        return new Rectangle2D.Double(
                place.getX() / pointSize + offset.x() - width / 2,
                place.getY() / pointSize + offset.y() - height / 2,
                width,
                height);
    }
}

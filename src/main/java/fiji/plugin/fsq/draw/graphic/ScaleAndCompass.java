package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The scale bar and the compass, in the lower corners of a view.
 *
 * @param middle the catalog's point at which scale and directions are taken
 */
public record ScaleAndCompass(Frame frame, Point middle, CanvasView view) {
    private static final double MARGIN = 14;
    private static final double ARROW = 30;
    private static final Ink LINE = Ink.mark(Color.WHITE, 1.4);
    private static final Ink TEXT = Ink.solid(Color.WHITE);

    /** In arcsec where the size of a unit is known, and in kpc if those of a unit are given. */
    public List<Graphic> scaleBar(OptionalDouble kpcPerUnit) {
        OptionalDouble arcsec = frame.arcsecPerUnit(middle);
        double pointsPerLength = toCanvas().scale() / view.pointSize() / kpcPerUnit.orElse(arcsec.orElse(1));
        double widest = Math.min(120, 0.4 * view.bounds().getWidth() / view.pointSize());
        if (!(pointsPerLength > 0 && Double.isFinite(pointsPerLength))) {
            return List.of();
        }
        double length = Ticks.roundedDown(widest / pointsPerLength);
        String text = Text.significant(length, 1)
                + (kpcPerUnit.isPresent() ? " kpc" : arcsec.isPresent() ? " arcsec" : " px");
        // The bar grows with a window's zoom, as what it measures does.
        DoubleUnaryOperator end = pointSize -> MARGIN + length * pointsPerLength * view.pointSize() / pointSize;
        return pinned(
                "scale bar",
                view.bounds().getMinX(),
                pointSize -> barTo(end.applyAsDouble(pointSize)),
                pointSize -> Lettering.BOLD.at(
                        text,
                        Math.max((MARGIN + end.applyAsDouble(pointSize)) / 2, Lettering.BOLD.width(text) / 2 + 4),
                        -MARGIN - 11,
                        0.5));
    }

    private static Shape barTo(double end) {
        Path2D bar = new Path2D.Double(new Line2D.Double(MARGIN, -MARGIN, end, -MARGIN));
        bar.append(new Line2D.Double(MARGIN, -MARGIN - 3, MARGIN, -MARGIN + 3), false);
        bar.append(new Line2D.Double(end, -MARGIN - 3, end, -MARGIN + 3), false);
        return bar;
    }

    /** Nothing where the sky is unknown. */
    public List<Graphic> compass() {
        if (frame.sky().isEmpty()) {
            return List.of();
        }
        Affine fromWestNorth = frame.sky().orElseThrow().toArcsecNear(middle).inverse();
        List<Point> directions = Stream.of(new Point(0, 1), new Point(-1, 0))
                .map(westNorth -> toCanvas().applyToOffset(fromWestNorth.applyToOffset(westNorth)))
                .map(offset -> offset.times(1 / offset.length()))
                .toList();
        // The arrows that point to the right or down need room there.
        double right = directions.stream().mapToDouble(Point::x).reduce(0, Math::max);
        double down = directions.stream().mapToDouble(Point::y).reduce(0, Math::max);
        Point foot = new Point(-MARGIN, -MARGIN).minus(new Point(right, down).times(ARROW + 10));
        Path2D arrows = new Path2D.Double();
        Path2D letters = new Path2D.Double();
        for (int i = 0; i < 2; i++) {
            Point direction = directions.get(i);
            Point tip = foot.plus(direction.times(ARROW));
            for (Point from : List.of(
                    foot,
                    tip.minus(Point.polar(6, direction.angleRad() + 0.45)),
                    tip.minus(Point.polar(6, direction.angleRad() - 0.45)))) {
                arrows.append(new Line2D.Double(from.x(), from.y(), tip.x(), tip.y()), false);
            }
            Point letter = tip.plus(direction.times(9));
            letters.append(Lettering.BOLD.at(i == 0 ? "N" : "E", letter.x(), letter.y(), 0.5), false);
        }
        return pinned("compass", view.bounds().getMaxX(), pointSize -> arrows, pointSize -> letters);
    }

    private Affine toCanvas() {
        return Affine.tangentTo(view::placeAsPoint, middle, 1);
    }

    private List<Graphic> pinned(String name, double x, DoubleFunction<Shape> lines, DoubleFunction<Shape> text) {
        Point2D corner = new Point2D.Double(x, view.bounds().getMaxY());
        return List.of(
                Graphic.ofZoomedPins(name, LINE, pointSize -> List.of(new Graphic.Pin(corner, lines.apply(pointSize)))),
                Graphic.ofZoomedPins(name, TEXT, pointSize -> List.of(new Graphic.Pin(corner, text.apply(pointSize)))));
    }
}

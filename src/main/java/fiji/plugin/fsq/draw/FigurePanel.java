package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.Ticks;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A square of a figure, and the part of a plane that it shows.
 *
 * @param box in the figure's points
 * @param window in the plane, whose y points up
 * @param toPlane from the catalog's frame
 */
record FigurePanel(Rectangle2D box, Square window, UnaryOperator<Point> toPlane) {
    private static final double TICK = 4;
    private static final Lettering NUMBERS = Lettering.PLAIN.sized(11.5);

    CanvasView view() {
        return new CanvasView(point -> place(toPlane.apply(point)), 1, box);
    }

    Point2D place(Point inPlane) {
        Point offset = inPlane.minus(window.middle()).times(zoom());
        return new Point2D.Double(box.getCenterX() + offset.x(), box.getCenterY() - offset.y());
    }

    /** Points in a unit of the plane. */
    double zoom() {
        return box.getWidth() / 2 / window.radius();
    }

    void paintAxes(Graphics2D graphics, String xTitle, String yTitle) {
        Path2D ticks = new Path2D.Double();
        Path2D texts = new Path2D.Double(Lettering.PLAIN.at(xTitle, box.getCenterX(), box.getMaxY() + 32, 0.5));
        for (double x : ticksAbout(window.middle().x())) {
            double at = place(new Point(x, 0)).getX();
            ticks.append(new Line2D.Double(at, box.getMaxY(), at, box.getMaxY() + TICK), false);
            texts.append(NUMBERS.at(Lettering.number(x, 9), at, box.getMaxY() + 14, 0.5), false);
        }
        double widest = 0;
        for (double y : ticksAbout(window.middle().y())) {
            double at = place(new Point(0, y)).getY();
            ticks.append(new Line2D.Double(box.getMinX(), at, box.getMinX() - TICK, at), false);
            texts.append(NUMBERS.at(Lettering.number(y, 9), box.getMinX() - 7, at, 1), false);
            widest = Math.max(widest, NUMBERS.width(Lettering.number(y, 9)));
        }
        AffineTransform upright =
                AffineTransform.getTranslateInstance(Math.max(8, box.getMinX() - widest - 20), box.getCenterY());
        upright.quadrantRotate(-1);
        texts.append(Lettering.PLAIN.at(yTitle, 0, 0, 0.5).getPathIterator(upright), false);
        Ink.line(Color.BLACK, 0.8).paint(graphics, ticks, 1);
        Ink.fill(Color.BLACK).paint(graphics, texts, 1);
    }

    private List<Double> ticksAbout(double middle) {
        return Ticks.within(middle - window.radius(), middle + window.radius(), 6);
    }
}

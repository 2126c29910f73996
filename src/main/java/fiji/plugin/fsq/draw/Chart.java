package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.draw.graphic.AxisTicks;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Glyph;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A plot, for a window of ImageJ or for a file.
 *
 * @param low the lower left corner of what it shows
 * @param high the upper right one
 */
public record Chart(String title, String xLabel, String yLabel, List<Series> series, Point low, Point high) {
    private static final int WINDOW_SIDE = 380;
    private static final double SIDE = 320;
    private static final double FAR_MARGIN = 10;
    private static final double PIXELS_PER_POINT = 2.5;
    private static final double LEGEND_ROW = 15;

    /** How a series is drawn. A band's points are its outline, and a name is its label, written beside its point. */
    enum Mark {
        LINE,
        BAND,
        CIRCLE,
        DOT,
        CROSS,
        TRIANGLE,
        NAME
    }

    /** Without a label it stays out of the legend. */
    record Series(Mark mark, Color color, String label, List<Point> points) {}

    public Chart {
        series = series.stream().filter(each -> !each.points.isEmpty()).toList();
    }

    /** It is not shown yet. */
    public Plot toPlot() {
        int flags =
                Plot.X_NUMBERS | Plot.Y_NUMBERS | Plot.X_TICKS | Plot.Y_TICKS | Plot.X_MINOR_TICKS | Plot.Y_MINOR_TICKS;
        Plot plot = new Plot(title, xLabel, yLabel, flags);
        plot.setFrameSize(WINDOW_SIDE, WINDOW_SIDE);
        plot.setFont(Lettering.PLAIN.font());
        series.forEach(each -> add(plot, each));
        plot.setLimits(low.x(), high.x(), low.y(), high.y());
        plot.setColor(Color.BLACK);
        plot.setLineWidth(1);
        plot.setLegend(null, Plot.AUTO_POSITION | Plot.LEGEND_TRANSPARENT);
        return plot;
    }

    private static void add(Plot plot, Series series) {
        int shape =
                switch (series.mark) {
                    case LINE, BAND, NAME -> Plot.LINE;
                    case CIRCLE -> Plot.CIRCLE;
                    case DOT -> Plot.DOT;
                    case CROSS -> Plot.CROSS;
                    case TRIANGLE -> Plot.TRIANGLE;
                };
        plot.setColor(series.color, shape == Plot.LINE ? null : series.color);
        plot.setLineWidth(shape == Plot.DOT || shape == Plot.CROSS ? 2.5f : 1);
        if (series.mark == Mark.NAME) {
            plot.addText(
                    " " + series.label,
                    series.points.get(0).x(),
                    series.points.get(0).y());
        } else {
            plot.addPoints(
                    Tools.toFloat(series.points.stream().mapToDouble(Point::x).toArray()),
                    Tools.toFloat(series.points.stream().mapToDouble(Point::y).toArray()),
                    null,
                    shape,
                    series.label.isEmpty() ? null : series.label);
        }
    }

    /** As a PDF or a PNG, by the file's name, lettered for one column of a journal. */
    public void write(Path file) {
        Rectangle2D box = new Rectangle2D.Double(AxisTicks.MARGIN, FAR_MARGIN, SIDE, SIDE);
        Point span = high.minus(low);
        Affine toPage = Affine.shift(low.times(-1))
                .then(new Affine(SIDE / span.x(), 0, 0, -SIDE / span.y(), box.getMinX(), box.getMaxY()));
        Function<Point, Point2D> onCanvas = place -> new Point2D.Double(place.x(), place.y());
        CanvasView view = new CanvasView(onCanvas.compose(toPage::apply), 1, box);
        int pixels = (int) (PIXELS_PER_POINT * (AxisTicks.MARGIN + SIDE + FAR_MARGIN));
        new Sheet(pixels, pixels, PIXELS_PER_POINT, FigureOptions.Style.PLAIN).write(file, graphics -> {
            Graphics2D inside = (Graphics2D) graphics.create();
            inside.clip(box);
            List<Graphic> drawn =
                    series.stream().map(each -> graphic(each, view)).toList();
            drawn.forEach(graphic -> graphic.paint(inside, new AffineTransform(), 1));
            inside.dispose();
            paintLegend(graphics, drawn, box);
            AxisTicks.linear(box, xLabel, yLabel, toPage.inverse()::apply).paint(graphics);
        });
    }

    private static Graphic graphic(Series series, CanvasView view) {
        Ink line = Ink.line(series.color, 1.1);
        Ink fill = Ink.fill(series.color);
        List<Point> points = series.points;
        return switch (series.mark) {
            case LINE -> view.lines(series.label, line, List.of(points));
            case BAND -> view.loops(series.label, Ink.fill(Palette.faded(series.color, 0.3)), List.of(points));
            case CIRCLE -> view.symbols(series.label, fill, Glyph.CIRCLE.shape(2.5), points);
            case DOT -> view.symbols(series.label, fill, Glyph.CIRCLE.shape(1), points);
            case CROSS -> view.symbols(series.label, Ink.line(series.color, 1.6), Glyph.PLUS.shape(6), points);
            case TRIANGLE -> view.symbols(series.label, fill, Glyph.TRIANGLE_UP.shape(3), points);
            case NAME ->
                Graphic.at(
                        view.place(points.get(0)),
                        "",
                        fill,
                        Lettering.PLAIN.sized(10).at(series.label, 6, -4, 0));
        };
    }

    private static void paintLegend(Graphics2D graphics, List<Graphic> drawn, Rectangle2D box) {
        double y = box.getY() + LEGEND_ROW;
        for (Graphic graphic : drawn) {
            if (!graphic.name().isEmpty()) {
                Shape key = AffineTransform.getTranslateInstance(box.getX() + 18, y)
                        .createTransformedShape(graphic.key().orElseThrow());
                graphic.ink().paint(graphics, key, 1);
                Lettering.PLAIN.sized(11).write(graphics, Color.BLACK, graphic.name(), box.getX() + 33, y, 0);
                y += LEGEND_ROW;
            }
        }
    }
}

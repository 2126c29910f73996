package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.AxisTicks;
import fiji.plugin.fsq.draw.graphic.ColorBar;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.MapScale;
import fiji.plugin.fsq.picture.place.Observation;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A report as a figure for a paper: the field and close views of its centers; in full, with a legend and a caption. */
public final class Figure {
    private static final int WIDTH = 900;
    private static final double SIDE = 560;
    private static final double TOP = 36;
    private static final double LEFT = AxisTicks.MARGIN + 8;
    private static final double RIGHT_COLUMN = 676;
    private static final double INSET_SIDE = 212;
    private static final double LINE = 17;
    private static final double PLAIN_SIDE = 320;
    private static final double PLAIN_INSET = 88;
    private static final double COLOR_BAR = 58;
    private static final Color CAUTION = new Color(0xA01010);

    private final Report report;
    private final FigureField field;
    private final Optional<MethodResult> result;

    private Figure(Report report, FigureField field, Optional<MethodResult> result) {
        this.report = report;
        this.field = field;
        this.result = result;
    }

    /** As a PDF or a PNG, by the file's name. Some of the catalog must lie on the observation. */
    public static void write(
            Path file,
            FigureSubject subject,
            Report report,
            Optional<DeltaMap> map,
            Optional<Observation> observation) {
        Figure figure = new Figure(report, new FigureField(subject, report, map, observation), subject.result(report));
        if (report.settings().values().get(FigureOptions.STYLE) == FigureOptions.Style.PLAIN) {
            figure.writePlain(file);
        } else {
            figure.writeFull(file);
        }
    }

    private void writeFull(Path file) {
        List<String> caption = Caption.lines(report, result).stream()
                .flatMap(line -> Lettering.PLAIN.wrapped(line, WIDTH - LEFT - 12).stream())
                .toList();
        int height = (int) (TOP + SIDE + AxisTicks.MARGIN + LINE * (caption.size() + 1.3));
        new Sheet(2 * WIDTH, 2 * height, 2, FigureOptions.Style.FULL)
                .write(file, graphics -> paintFull(graphics, caption));
    }

    private void paintFull(Graphics2D graphics, List<String> caption) {
        FigurePanel whole = field.whole(new Rectangle2D.Double(LEFT, TOP, SIDE, SIDE));
        List<Graphic> drawn = new ArrayList<>(field.paintWhole(graphics, whole, List.of()));
        Optional<MapScale> scale = field.scale();
        List<FigureExtents.CloseView> views = closeViews(whole);
        Collections.reverse(drawn);
        Legend legend = Legend.of(drawn, report, field);
        // One above the other if that makes them larger than side by side.
        double paired = INSET_SIDE / 2 - 3;
        double stacked = Math.min(INSET_SIDE, (SIDE - legend.height() + 12) / Math.max(1, views.size()) - 24);
        int columns = stacked > paired ? 1 : 2;
        double side = Math.max(paired, stacked);
        double legendTop = TOP;
        for (int i = 0; i < views.size(); i++) {
            Rectangle2D box = new Rectangle2D.Double(
                    RIGHT_COLUMN + i % columns * (side + 6), TOP + Math.floorDiv(i, columns) * (side + 24), side, side);
            Optional<MapScale> ofInset = field.paintClose(graphics, box, views.get(i));
            scale = scale.or(() -> ofInset);
            String title = views.get(i).name() + (columns == 1 ? ", enlarged " : ", ")
                    + Text.significant(side / 2 / views.get(i).window().radius() / whole.zoom(), 2) + "×";
            Lettering.PLAIN.write(graphics, Color.BLACK, title, box.getX(), box.getY() - 11, 0);
            legendTop = box.getMaxY() + 12;
        }
        paintColorBar(graphics, scale, whole);
        legend.paint(graphics, RIGHT_COLUMN, legendTop, INSET_SIDE);
        Lettering title = Lettering.BOLD.sized(14);
        title.write(graphics, Color.BLACK, title.fitted(report.catalog().fileName(), SIDE), LEFT, TOP - 14, 0);
        double below = TOP + SIDE + AxisTicks.MARGIN;
        for (int i = 0; i < caption.size(); i++) {
            Lettering.PLAIN.write(graphics, Color.BLACK, caption.get(i), LEFT, below + LINE * (i + 0.8), 0);
        }
        Caption.caution(report, result)
                .ifPresent(words ->
                        Lettering.BOLD.write(graphics, CAUTION, words, RIGHT_COLUMN + INSET_SIDE, below - 11, 1));
    }

    /** A single close view lies in an upper corner if one is free of images, and otherwise all lie under the field. */
    private void writePlain(Path file) {
        boolean withBar = field.scale().isPresent();
        double top = withBar ? 22 : 6;
        double below = top + PLAIN_SIDE + AxisTicks.MARGIN;
        FigurePanel whole = field.whole(new Rectangle2D.Double(LEFT, top, PLAIN_SIDE, PLAIN_SIDE));
        List<FigureExtents.CloseView> views = closeViews(whole);
        List<Point2D> images =
                report.catalog().positions().stream().map(whole.view()::place).toList();
        Optional<Rectangle2D> corner = DoubleStream.of(LEFT + 4, LEFT + PLAIN_SIDE - PLAIN_INSET - 4)
                .<Rectangle2D>mapToObj(x -> new Rectangle2D.Double(x, top + 4, PLAIN_INSET, PLAIN_INSET))
                .filter(box -> views.size() == 1
                        && images.stream()
                                .noneMatch(image -> box.intersects(image.getX() - 8, image.getY() - 8, 16, 16)))
                .findFirst();
        double side = PLAIN_SIDE / Math.max(3, views.size()) - 4;
        double height = below + (views.isEmpty() || corner.isPresent() ? 0 : side + 6);
        int width = (int) (LEFT + PLAIN_SIDE + (withBar ? COLOR_BAR : 10));
        new Sheet(4 * width, 4 * (int) height, 4, FigureOptions.Style.PLAIN).write(file, graphics -> {
            field.paintWhole(graphics, whole, corner.stream().toList());
            paintColorBar(graphics, field.scale(), whole);
            for (int i = 0; i < views.size(); i++) {
                double left = LEFT + PLAIN_SIDE / 2 + (i - views.size() / 2.0) * (side + 4) + 2;
                Rectangle2D box = corner.orElse(new Rectangle2D.Double(left, below + 2, side, side));
                field.paintClose(graphics, box, views.get(i));
                Ink.line(Color.WHITE, 0.8).paint(graphics, box, 1);
            }
        });
    }

    private List<FigureExtents.CloseView> closeViews(FigurePanel whole) {
        return result.map(shown -> FigureExtents.ofCenters(report, shown, whole.toPlane(), whole.window()))
                .orElse(List.of());
    }

    private static void paintColorBar(Graphics2D graphics, Optional<MapScale> scale, FigurePanel panel) {
        Rectangle2D box = panel.box();
        scale.map(colors -> new ColorBar(colors, colors::rgbOf))
                .ifPresent(bar -> bar.paint(graphics, box.getMaxX() + 8, box.getY(), box.getHeight(), Color.BLACK));
    }
}

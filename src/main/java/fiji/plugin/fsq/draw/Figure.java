package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.ColorBar;
import fiji.plugin.fsq.draw.graphic.Contours;
import fiji.plugin.fsq.draw.graphic.DeltaLayer;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.Observation;
import fiji.plugin.fsq.picture.Placement;
import fiji.plugin.fsq.picture.ScreenPoint;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A report as a figure for a paper: the field, a close view of the center, a legend and a caption. */
public final class Figure {
    private static final int PIXELS_PER_POINT = 2;
    private static final int WIDTH = 900;
    private static final int HEIGHT = 672;
    private static final double SIDE = 540;
    private static final double TOP = 36;
    private static final double RIGHT_COLUMN = 676;
    private static final double INSET_SIDE = 212;
    private static final int INSET_STEPS = 40;
    private static final int FEWEST_INSET_PIXELS = 50;
    private static final Color NIGHT = new Color(0x14142B);
    private static final Ink BLACK = Ink.fill(Color.BLACK);
    private static final Ink CAUTION = Ink.fill(new Color(0xA01010));

    private final Report report;
    private final Optional<DeltaMap> map;
    private final Optional<DeltaScale> scale;
    private final Optional<Observation> observation;
    private final Optional<Placement> placement;

    private Figure(Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        this.report = report;
        this.map = map;
        scale = map.map(DeltaScale::of);
        placement = observation
                .map(picture -> picture.locate(report.catalog()))
                .filter(placed -> placed.countOn(observation.orElseThrow().screen()) > 0);
        this.observation = observation.filter(picture -> placement.isPresent());
    }

    /** On the observation if there is one and the catalog lies on it, or else on the δ map. */
    public static void write(Path file, Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        BufferedImage picture =
                new BufferedImage(WIDTH * PIXELS_PER_POINT, HEIGHT * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        new Figure(report, map, observation).paint(graphics);
        graphics.dispose();
        Png.write(file, picture);
    }

    private void paint(Graphics2D graphics) {
        boolean onPicture = observation.isPresent();
        FigurePanel field = new FigurePanel(
                onPicture
                        ? new Rectangle2D.Double(28, TOP, SIDE + 34, SIDE + 34)
                        : new Rectangle2D.Double(62, TOP, SIDE, SIDE),
                onPicture
                        ? FigureExtents.ofImages(
                                report, this::toPlane, observation.orElseThrow().screen())
                        : report.square(),
                this::toPlane);
        List<Graphic> drawn = paintField(graphics, field);
        double legendTop = TOP;
        Optional<Square> close = FigureExtents.ofCenters(report, this::toPlane, field.window());
        if (close.isPresent()) {
            paintInset(
                    graphics,
                    field,
                    new FigurePanel(
                            new Rectangle2D.Double(RIGHT_COLUMN, TOP, INSET_SIDE, INSET_SIDE),
                            close.get(),
                            this::toPlane));
            legendTop += INSET_SIDE + 12;
        }
        new Legend(drawn, report).paint(graphics, RIGHT_COLUMN, legendTop, INSET_SIDE);
        Lettering title = Lettering.BOLD.sized(14);
        double left = field.box().getX();
        BLACK.paint(graphics, title.at(title.fitted(report.catalog().fileName(), SIDE), left, TOP - 14, 0), 1);
        BLACK.paint(graphics, Lettering.PLAIN.at(Caption.center(report), left, HEIGHT - 38, 0), 1);
        BLACK.paint(graphics, Lettering.PLAIN.at(Caption.measures(report), left, HEIGHT - 19, 0), 1);
        Caption.caution(report)
                .ifPresent(words -> CAUTION.paint(
                        graphics, Lettering.BOLD.at(words, RIGHT_COLUMN + INSET_SIDE, HEIGHT - 57, 1), 1));
    }

    /** Returns what it drew, in the legend's order. */
    private List<Graphic> paintField(Graphics2D graphics, FigurePanel field) {
        Map<Layer, List<Graphic>> layers = new TreeMap<>();
        Layer.usualFor(report).forEach(layer -> layers.put(layer, layer.graphics(report, map, field.view())));
        List<Graphic> drawn =
                new ArrayList<>(layers.values().stream().flatMap(List::stream).toList());
        drawn.addAll(bearings(field).compass());
        if (observation.isPresent()) {
            drawn.addAll(bearings(field).scaleBar());
        } else {
            Frame frame = report.catalog().frame();
            String unit = Caption.axisUnit(frame);
            boolean onSky = frame.reference().isPresent();
            field.paintAxes(
                    graphics, (onSky ? "x, to the west" : "x") + unit, (onSky ? "y, to the north" : "y") + unit);
            paintColorBar(graphics, field);
        }
        paintPanel(graphics, field, map.filter(whole -> observation.isEmpty()), drawn);
        Collections.reverse(drawn);
        return drawn;
    }

    private void paintInset(Graphics2D graphics, FigurePanel field, FigurePanel inset) {
        Square window = inset.window();
        // So few pixels of a picture would show nothing but the core of a galaxy.
        Optional<DeltaMap> fine = map.filter(
                        whole -> observation.isEmpty() || 2 * window.radius() < FEWEST_INSET_PIXELS)
                .flatMap(whole -> mapOver(window));
        if (fine.isPresent() && observation.isPresent()) {
            paintColorBar(graphics, field);
        }
        List<Graphic> drawn = new ArrayList<>();
        fine.ifPresent(close -> drawn.add(Contours.graphic(close, scale.orElseThrow(), inset.view())));
        Layer.usualFor(report).stream()
                .filter(EnumSet.of(Layer.WITT, Layer.ELLIPSES, Layer.CENTER)::contains)
                .forEach(layer -> drawn.addAll(layer.graphics(report, fine, inset.view())));
        drawn.addAll(bearings(inset).scaleBar());
        paintPanel(graphics, inset, fine, drawn);
        double factor = inset.zoom() / field.zoom();
        BLACK.paint(
                graphics,
                Lettering.PLAIN.at("center, enlarged " + Text.significant(factor, 2) + "×", RIGHT_COLUMN, TOP - 13, 0),
                1);
    }

    private Optional<DeltaMap> mapOver(Square window) {
        List<Point> corners = Stream.of(new Point(1, 1), new Point(1, -1), new Point(-1, 1), new Point(-1, -1))
                .map(corner -> toCatalog(window.middle().plus(corner.times(window.radius()))))
                .toList();
        Square square = Square.around(corners);
        return report.deltaMap(Grid.over(square, square.radius() / INSET_STEPS), Progress.NONE);
    }

    private void paintColorBar(Graphics2D graphics, FigurePanel field) {
        scale.ifPresent(colors -> new ColorBar(colors, colors::rgbOf)
                .paint(graphics, field.box().getMaxX() + 10, TOP, field.box().getHeight(), Color.BLACK));
    }

    /** On the map if one is given, or else on the observation if there is one. */
    private void paintPanel(Graphics2D graphics, FigurePanel panel, Optional<DeltaMap> shownMap, List<Graphic> drawn) {
        Graphics2D inside = (Graphics2D) graphics.create();
        inside.clip(panel.box());
        Ink.fill(NIGHT).paint(inside, panel.box(), 1);
        AffineTransform same = new AffineTransform();
        if (shownMap.isPresent()) {
            DeltaLayer.of(shownMap.get(), scale.orElseThrow(), panel.view(), false)
                    .paint(inside, same, 1);
        } else if (observation.isPresent()) {
            Point2D corner = panel.place(observation.get().screen().toFits(ScreenPoint.ofArea(0, 0)));
            AffineTransform toPanel =
                    new AffineTransform(panel.zoom(), 0, 0, panel.zoom(), corner.getX(), corner.getY());
            ImageBackdrop.paint(inside, observation.get().image(), toPanel, panel.box());
        }
        drawn.forEach(graphic -> graphic.paint(inside, same, 1));
        inside.dispose();
        Ink.line(Color.BLACK, 0.8).paint(graphics, panel.box(), 1);
    }

    private ScaleAndCompass bearings(FigurePanel panel) {
        return new ScaleAndCompass(
                report.catalog().frame(), toCatalog(panel.window().middle()), panel.view());
    }

    private Point toCatalog(Point inPlane) {
        return placement.map(placed -> placed.toCatalog(inPlane)).orElse(inPlane);
    }

    private Point toPlane(Point point) {
        return placement.map(placed -> placed.toPixel(point)).orElse(point);
    }
}

package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.AxisTicks;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.ColorMap;
import fiji.plugin.fsq.draw.graphic.Contours;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.MapLayer;
import fiji.plugin.fsq.draw.graphic.MapScale;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.draw.graphic.PartGraphics;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Paints the panels of a figure: a report's layers, on an observation or on a map. */
final class FigureField {
    private static final int INSET_STEPS = 40;
    private static final int FEWEST_INSET_PIXELS = 50;
    private static final int MOST_LABELS_ON_DETAIL = 70;
    /** A close view of a picture is darkened, or marks would not show on the central galaxy. */
    private static final double VEIL = 0.45;

    private static final Color NIGHT = new Color(0x14142B);

    private final Report report;
    private final Optional<DeltaMap> map;
    private final Set<Layer> layers;
    private final Optional<ColorMap> colors;
    private final Optional<Observation> observation;
    private final Optional<Placement> placement;

    FigureField(FigureSubject subject, Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        this.report = report;
        this.map = subject == FigureSubject.MASS ? Optional.empty() : map;
        this.observation = subject == FigureSubject.DELTA ? Optional.empty() : observation;
        placement = this.observation.map(picture -> picture.locate(report.catalog()));
        layers = subject.layers(report);
        colors = this.observation.isPresent() && !layers.contains(Layer.CONTOURS)
                ? Optional.empty()
                : (subject == FigureSubject.MASS ? Layer.MASS : Layer.MAP).colors(report, map);
    }

    /** Many labels would hide the mass, or all of a small figure. */
    boolean isLabeled() {
        return report.catalog().positions().size() <= MOST_LABELS_ON_DETAIL
                || !layers.contains(Layer.MASS)
                        && report.settings().values().get(FigureOptions.STYLE) == FigureOptions.Style.FULL;
    }

    Set<Layer> layers() {
        return layers;
    }

    /** The colors of the whole field; empty on an observation. */
    Optional<MapScale> scale() {
        return ground().map(ColorMap::scale);
    }

    private Optional<ColorMap> ground() {
        return observation.isEmpty() ? colors : Optional.empty();
    }

    FigurePanel whole(Rectangle2D box) {
        Square window = observation
                .map(picture -> FigureExtents.ofImages(report, this::toPlane, picture.screen()))
                .orElseGet(() -> layers.contains(Layer.MASS) ? FigureExtents.ofModel(report) : report.square());
        return new FigurePanel(box, window, this::toPlane);
    }

    /** Returns what it drew, from the bottom up. The labels keep off the covered boxes, and off every other text and symbol. */
    List<Graphic> paintWhole(Graphics2D graphics, FigurePanel panel, List<Rectangle2D> covered) {
        Map<Layer, List<Graphic>> byLayer = new EnumMap<>(Layer.class);
        layers.stream()
                .filter(layer -> layer != Layer.SYSTEMS)
                .forEach(layer -> byLayer.put(layer, layer.graphics(report, map, panel.view())));
        List<Graphic> bearings = new ArrayList<>(bearings(panel).compass());
        if (observation.isPresent()
                || report.catalog().frame().sky().isPresent()
                || kpcPerUnit().isPresent()) {
            bearings.addAll(bearings(panel).scaleBar(kpcPerUnit()));
        }
        List<Graphic.Pin> obstacles = new ArrayList<>();
        covered.forEach(box -> obstacles.add(new Graphic.Pin(new Point2D.Double(), box)));
        bearings.forEach(graphic -> obstacles.addAll(graphic.pins().apply(1)));
        byLayer.forEach((layer, own) -> own.stream()
                .filter(graphic -> layer != Layer.MEMBERS)
                .forEach(graphic -> obstacles.addAll(graphic.pins().apply(1))));
        List<Graphic> picked = new ArrayList<>(PartGraphics.of(report.catalog(), panel.view()));
        picked.addAll(
                isLabeled()
                        ? SystemGraphics.of(report.systems(), obstacles, panel.view())
                        : SystemGraphics.unlabeled(report.systems(), panel.view()));
        byLayer.put(Layer.SYSTEMS, picked);

        List<Graphic> drawn = new ArrayList<>();
        byLayer.values().forEach(drawn::addAll);
        drawn.addAll(bearings);
        paint(graphics, panel, ground(), drawn);
        axes(panel).paint(graphics);
        return drawn;
    }

    private AxisTicks axes(FigurePanel panel) {
        Frame frame = report.catalog().frame();
        return observation.isPresent() && frame.sky().isEmpty()
                ? AxisTicks.inFrame(panel.box(), Frame.PIXELS, panel::inPlane)
                : AxisTicks.inFrame(panel.box(), frame, place -> toCatalog(panel.inPlane(place)));
    }

    /** Returns the colors of its ground, unless that is the observation. */
    Optional<MapScale> paintClose(Graphics2D graphics, Rectangle2D box, FigureExtents.CloseView close) {
        FigurePanel panel = new FigurePanel(box, close.window(), this::toPlane);
        // So few pixels of a picture would show nothing but the core of a galaxy.
        Optional<ColorMap> ground = (2 * panel.window().radius() < FEWEST_INSET_PIXELS ? colors : ground())
                .map(whole -> finer(whole, panel.window()));
        List<Graphic> drawn = new ArrayList<>();
        ground.ifPresentOrElse(
                fine -> drawn.addAll(Contours.of(fine, CenterGraphics.places(report), panel.view())),
                () -> drawn.add(Graphic.ofPath("veil", Ink.fill(Palette.faded(Color.BLACK, VEIL)), panel.box())));
        layers.stream()
                .filter(EnumSet.of(Layer.WITT, Layer.ELLIPSES, Layer.HALOS, Layer.CENTER)::contains)
                .forEach(layer -> drawn.addAll(layer.graphics(report, map, panel.view())));
        drawn.addAll(bearings(panel).scaleBar(kpcPerUnit()));
        Point2D corner = new Point2D.Double(box.getX(), box.getY());
        drawn.add(Graphic.at(
                corner, "note", Ink.solid(Color.WHITE), Lettering.PLAIN.sized(9).at(close.note(), 4, 8, 0)));
        paint(graphics, panel, ground, drawn);
        return ground.map(ColorMap::scale);
    }

    private ColorMap finer(ColorMap whole, Square window) {
        if (map.isEmpty()) {
            return whole;
        }
        List<Point> corners = Stream.of(new Point(1, 1), new Point(1, -1), new Point(-1, 1), new Point(-1, -1))
                .map(corner -> toCatalog(window.middle().plus(corner.times(window.radius()))))
                .toList();
        Square square = Square.around(corners);
        return report.deltaMap(Grid.over(square, square.radius() / INSET_STEPS), Progress.NONE)
                .map(fine -> ColorMap.of(fine, whole.scale()))
                .orElse(whole);
    }

    /** On the map if one is given, or else on the observation if there is one. */
    private void paint(Graphics2D graphics, FigurePanel panel, Optional<ColorMap> ground, List<Graphic> drawn) {
        Graphics2D inside = (Graphics2D) graphics.create();
        inside.clip(panel.box());
        Ink.fill(NIGHT).paint(inside, panel.box(), 1);
        AffineTransform same = new AffineTransform();
        if (ground.isPresent()) {
            MapLayer.of(ground.get(), panel.view(), false).paint(inside, same, 1);
        } else if (observation.isPresent()) {
            Point2D corner = panel.place(observation.get().screen().toFits(ScreenPoint.ofArea(0, 0)));
            AffineTransform toPanel =
                    new AffineTransform(panel.zoom(), 0, 0, panel.zoom(), corner.getX(), corner.getY());
            ImageBackdrop.paint(inside, observation.get().image(), toPanel, panel.box());
        }
        drawn.forEach(graphic -> graphic.paint(inside, same, 1));
        inside.dispose();
    }

    private OptionalDouble kpcPerUnit() {
        return report.settings().values().get(FigureOptions.SCALE_UNIT) == FigureOptions.ScaleUnit.KPC
                ? new Lengths(report.catalog()).kpcPerUnit(report.square().middle())
                : OptionalDouble.empty();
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

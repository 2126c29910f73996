package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.AxisTicks;
import fiji.plugin.fsq.draw.graphic.ColorMap;
import fiji.plugin.fsq.draw.graphic.Contours;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.MapLayer;
import fiji.plugin.fsq.draw.graphic.MapScale;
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
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Paints the panels of a figure: a report's layers, on an observation or on a map. */
final class FigureField {
    private static final int INSET_STEPS = 40;
    private static final int FEWEST_INSET_PIXELS = 50;
    private static final int MOST_LABELS_ON_DETAIL = 70;
    private static final Color NIGHT = new Color(0x14142B);

    private final Report report;
    private final Optional<DeltaMap> map;
    private final Set<Layer> layers;
    private final Optional<ColorMap> colors;
    private final Optional<Observation> observation;
    private final Optional<Placement> placement;

    /** Without a δ map it shows the mass, if that was fitted. */
    FigureField(Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        this.report = report;
        this.map = map;
        placement = observation
                .map(picture -> picture.locate(report.catalog()))
                .filter(placed -> placed.countOn(observation.orElseThrow().screen()) > 0);
        this.observation = observation.filter(picture -> placement.isPresent());
        boolean ofMass = map.isEmpty() && report.halos().isPresent();
        layers = ofMass ? Layer.ofModel() : Layer.usualFor(report);
        if (!ofMass && report.verdict().isMerging() && placement.isPresent()) {
            layers.remove(Layer.CONTOURS);
        }
        if (ofMass && report.quads().size() < 2 && !report.verdict().isMerging()) {
            layers.addAll(List.of(Layer.ELLIPSES, Layer.CENTER));
        }
        colors = (ofMass ? Layer.MASS : Layer.MAP).colors(report, map);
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
        return colors.filter(any -> observation.isEmpty()).map(ColorMap::scale);
    }

    FigurePanel whole(Rectangle2D box) {
        return new FigurePanel(
                box,
                observation
                        .map(picture -> FigureExtents.ofImages(report, this::toPlane, picture.screen()))
                        .orElseGet(() -> layers.contains(Layer.MASS) ? FigureExtents.ofModel(report) : report.square()),
                this::toPlane);
    }

    /** Returns what it drew, from the bottom up. */
    List<Graphic> paintWhole(Graphics2D graphics, FigurePanel panel) {
        List<Graphic> drawn = new ArrayList<>();
        layers.forEach(layer -> drawn.addAll(
                layer == Layer.SYSTEMS && !isLabeled()
                        ? SystemGraphics.unlabeled(report.systems(), panel.view())
                        : layer.graphics(report, map, panel.view())));
        drawn.addAll(bearings(panel).compass());
        if (observation.isPresent() || kpcPerUnit().isPresent()) {
            drawn.addAll(bearings(panel).scaleBar(kpcPerUnit()));
        }
        paint(graphics, panel, colors.filter(any -> observation.isEmpty()), drawn);
        observation
                .flatMap(any -> report.catalog().frame().sky())
                .map(sky -> AxisTicks.onSky(panel.box(), place -> sky.toSky(toCatalog(panel.inPlane(place)))))
                .orElseGet(() -> AxisTicks.inFrame(
                        panel.box(),
                        observation.isPresent()
                                ? Frame.PIXELS
                                : report.catalog().frame(),
                        panel::inPlane))
                .paint(graphics);
        return drawn;
    }

    /** Returns the colors of its ground, unless that is the observation. */
    Optional<MapScale> paintClose(Graphics2D graphics, FigurePanel panel) {
        // So few pixels of a picture would show nothing but the core of a galaxy.
        Optional<ColorMap> ground = colors.filter(any -> observation.isEmpty()
                        || layers.contains(Layer.CONTOURS) && 2 * panel.window().radius() < FEWEST_INSET_PIXELS)
                .map(whole -> map.flatMap(any -> deltaOver(panel.window()))
                        .map(fine -> ColorMap.of(fine, whole.scale()))
                        .orElse(whole));
        List<Graphic> drawn = new ArrayList<>();
        ground.ifPresent(fine -> drawn.addAll(Contours.of(fine, panel.view())));
        layers.stream()
                .filter(EnumSet.of(Layer.WITT, Layer.ELLIPSES, Layer.HALOS, Layer.CENTER)::contains)
                .forEach(layer -> drawn.addAll(layer.graphics(report, map, panel.view())));
        drawn.addAll(bearings(panel).scaleBar(kpcPerUnit()));
        paint(graphics, panel, ground, drawn);
        return ground.map(ColorMap::scale);
    }

    private Optional<DeltaMap> deltaOver(Square window) {
        List<Point> corners = Stream.of(new Point(1, 1), new Point(1, -1), new Point(-1, 1), new Point(-1, -1))
                .map(corner -> toCatalog(window.middle().plus(corner.times(window.radius()))))
                .toList();
        Square square = Square.around(corners);
        return report.deltaMap(Grid.over(square, square.radius() / INSET_STEPS), Progress.NONE);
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

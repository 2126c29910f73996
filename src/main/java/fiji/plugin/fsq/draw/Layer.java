package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.ColorMap;
import fiji.plugin.fsq.draw.graphic.Contours;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.MemberGraphics;
import fiji.plugin.fsq.draw.graphic.ModelGraphics;
import fiji.plugin.fsq.draw.graphic.PartGraphics;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What an overlay can show, from the bottom up; in lower case, the values of the option {@code layers}. */
public enum Layer {
    /** The δ map, translucent. */
    MAP,
    /** The convergence, translucent, with its contours. */
    MASS,
    CONTOURS,
    /** Critical curves and caustics. */
    CURVES,
    /** Witt's hyperbolae. */
    WITT,
    AXIS,
    ELLIPSES,
    /** The member galaxies, sized by strength. */
    MEMBERS,
    /** With the halos and galaxies that the user has put into the fit. */
    SYSTEMS,
    /** The images that the model makes and the catalog lacks. */
    PREDICTED,
    /** Each halo with its errors and its dark peak, and the marked point. */
    HALOS,
    /** Each single center, and the marked point. */
    CENTER;

    /** Those of the method that the verdict quotes. Where no center is safe to quote, every method's. */
    public static Set<Layer> usualFor(Report report) {
        return report.verdict().quotesHalos() ? EnumSet.of(MEMBERS, SYSTEMS, HALOS) : ofDeltaMap(report);
    }

    /** Those of the single centers, with the halos unless a single center is the answer. */
    public static Set<Layer> ofDeltaMap(Report report) {
        Set<Layer> layers = EnumSet.of(CONTOURS, AXIS, SYSTEMS, ELLIPSES, CENTER);
        if (report.settings().methods().contains(Method.WITT)) {
            layers.add(WITT);
        }
        if (report.verdict().quotesHalos() || report.verdict().state().merging().isEmpty()) {
            layers.add(HALOS);
        }
        return layers;
    }

    /** Those of a picture of the mass. */
    public static Set<Layer> ofModel() {
        return EnumSet.of(MASS, CURVES, SYSTEMS, HALOS);
    }

    public boolean needsHalos() {
        return this == MASS || this == CURVES || this == PREDICTED || this == HALOS;
    }

    public boolean needsDeltaMap() {
        return this == MAP || this == CONTOURS;
    }

    /** Whether the report has what this layer shows. */
    public boolean appliesTo(Report report) {
        return switch (this) {
            case MAP, CONTOURS, WITT -> !report.quads().isEmpty();
            case MASS, CURVES, PREDICTED, HALOS -> report.halos().isPresent();
            case AXIS -> CenterGraphics.hasAxis(report);
            case MEMBERS -> !report.catalog().cluster().members().isEmpty();
            case SYSTEMS -> true;
            case ELLIPSES, CENTER ->
                report.headline().isPresent() || this == CENTER && report.mark().isPresent();
        };
    }

    /** The colors that lie under its graphics. */
    Optional<ColorMap> colors(Report report, Optional<DeltaMap> map) {
        return switch (this) {
            case MAP -> map.map(ColorMap::of);
            case MASS -> report.halos().map(MassModel::maps).map(ColorMap::of);
            default -> Optional.empty();
        };
    }

    List<Graphic> graphics(Report report, Optional<DeltaMap> map, CanvasView view) {
        if (needsHalos() && report.halos().isEmpty()) {
            return List.of();
        }
        return switch (this) {
            case MAP -> List.of();
            case MASS, CONTOURS ->
                (this == MASS ? MASS : MAP)
                        .colors(report, map)
                        .map(colors -> Contours.of(colors, markedPlaces(report), view))
                        .orElse(List.of());
            case CURVES -> ModelGraphics.curves(report.halos().orElseThrow().maps(), view);
            case PREDICTED -> ModelGraphics.predicted(report.halos().orElseThrow(), report.catalog(), view);
            case HALOS ->
                stacked(List.of(
                        CenterGraphics.mark(report, view),
                        ModelGraphics.importedHalos(report.catalog(), view),
                        ModelGraphics.halos(report.halos().orElseThrow(), report.verdict(), view),
                        ModelGraphics.darkPeaks(report.halos().orElseThrow(), view)));
            case WITT -> CenterGraphics.hyperbolae(report.systems(), report.square(), view);
            case AXIS -> CenterGraphics.axis(report, view);
            case MEMBERS -> MemberGraphics.of(report.catalog().cluster().members(), view);
            case SYSTEMS ->
                stacked(List.of(
                        PartGraphics.of(report.catalog(), view),
                        SystemGraphics.of(report.systems(), obstacles(report, view), view)));
            case ELLIPSES -> CenterGraphics.ellipses(report, view);
            case CENTER -> CenterGraphics.centers(report, view);
        };
    }

    private static List<Graphic> stacked(List<List<Graphic>> fromTheBottom) {
        return fromTheBottom.stream().flatMap(List::stream).toList();
    }

    /** What the images' labels keep off, where each layer is drawn without knowing the others. */
    static List<Graphic.Pin> obstacles(Report report, CanvasView view) {
        return Stream.concat(
                        SystemGraphics.roomAbout(CenterGraphics.places(report), view).stream(),
                        ModelGraphics.importedHalos(report.catalog(), view).stream()
                                .flatMap(graphic -> graphic.pins().apply(view.pointSize()).stream()))
                .toList();
    }

    private static List<Point> markedPlaces(Report report) {
        List<Point> places = new ArrayList<>(CenterGraphics.places(report));
        report.catalog().cluster().importedHalos().forEach(halo -> places.add(halo.center()));
        places.addAll(report.catalog().positions());
        return places;
    }
}

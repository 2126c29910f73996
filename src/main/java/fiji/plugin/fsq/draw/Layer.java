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
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.halo.posterior.MassModel;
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
    /** The member galaxies, sized by strength. */
    MEMBERS,
    SYSTEMS,
    /** The images that the model makes and the catalog lacks. */
    PREDICTED,
    ELLIPSES,
    /** Each halo with its errors, and the marked point. */
    HALOS,
    /** Each single center, and the marked point. */
    CENTER;

    /** Those of the centers; the hyperbolae only where Witt's method was asked for, and in a merger no ellipses but the halos'. */
    public static Set<Layer> usualFor(Report report) {
        Set<Layer> layers = EnumSet.of(CONTOURS, AXIS, SYSTEMS, ELLIPSES, HALOS, CENTER);
        if (report.settings().methods().contains(Method.WITT)) {
            layers.add(WITT);
        }
        if (report.verdict().isMerging()) {
            layers.remove(ELLIPSES);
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
        return this == MAP
                ? map.map(ColorMap::of)
                : report.halos()
                        .filter(any -> this == MASS)
                        .map(MassModel::maps)
                        .map(ColorMap::of);
    }

    List<Graphic> graphics(Report report, Optional<DeltaMap> map, CanvasView view) {
        if (needsHalos()) {
            return report.halos().map(result -> ofModel(report, result, view)).orElse(List.of());
        }
        return switch (this) {
            case CONTOURS ->
                map.map(delta -> Contours.of(ColorMap.of(delta), view)).orElse(List.of());
            case WITT -> CenterGraphics.hyperbolae(report.systems(), report.square(), view);
            case AXIS -> CenterGraphics.axis(report, view);
            case MEMBERS -> MemberGraphics.of(report.catalog().cluster().members(), view);
            case SYSTEMS -> SystemGraphics.of(report.systems(), CenterGraphics.places(report), view);
            case ELLIPSES -> CenterGraphics.ellipses(report, view);
            case CENTER -> CenterGraphics.centers(report, view);
            default -> List.of();
        };
    }

    private List<Graphic> ofModel(Report report, MassModel result, CanvasView view) {
        return switch (this) {
            case MASS -> Contours.of(ColorMap.of(result.maps()), view);
            case CURVES ->
                ModelGraphics.curves(result.maps().curves(), result.maps().sourceRedshift(), view);
            case PREDICTED -> ModelGraphics.predicted(result, report.catalog(), view);
            default ->
                Stream.concat(
                                CenterGraphics.mark(report, view).stream(),
                                ModelGraphics.halos(result, report.verdict(), view).stream())
                        .toList();
        };
    }
}

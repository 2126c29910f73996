package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.Contours;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an overlay can show, from the bottom up; in lower case, the values of the option {@code layers}. */
public enum Layer {
    /** The δ map, translucent. */
    MAP,
    CONTOURS,
    /** Witt's hyperbolae. */
    WITT,
    AXIS,
    SYSTEMS,
    ELLIPSES,
    /** Each method's center, and the marked point. */
    CENTER;

    /** All but the translucent map; the hyperbolae only where Witt's method was asked for. */
    public static Set<Layer> usualFor(Report report) {
        Set<Layer> layers = EnumSet.complementOf(EnumSet.of(MAP));
        if (!report.settings().methods().contains(Method.WITT)) {
            layers.remove(WITT);
        }
        return layers;
    }

    /** The map is no graphic, and gives none. */
    List<Graphic> graphics(Report report, Optional<DeltaMap> map, CanvasView view) {
        return switch (this) {
            case MAP -> List.of();
            case CONTOURS ->
                map.stream()
                        .map(delta -> Contours.graphic(delta, DeltaScale.of(delta), view))
                        .toList();
            case WITT -> CenterGraphics.hyperbolae(report.systems(), report.square(), view);
            case AXIS -> CenterGraphics.axis(report, view);
            case SYSTEMS -> SystemGraphics.of(report.systems(), view);
            case ELLIPSES -> CenterGraphics.ellipses(report, view);
            case CENTER -> CenterGraphics.centers(report, view);
        };
    }
}

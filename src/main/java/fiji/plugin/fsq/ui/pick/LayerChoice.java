package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.Layer;
import ij.Prefs;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which layers the panel draws. ImageJ's preferences remember the user's choices; no macro sees them. */
final class LayerChoice {
    /** With fewer, the FSQ has no error, and the hyperbolae help to see the center. */
    private static final int FEWEST_QUADS = 3;

    private final Map<Layer, Boolean> byCommand = new EnumMap<>(Layer.class);

    /** What the user did not choose depends on the report. */
    Set<Layer> wanted(Optional<Report> report) {
        return Stream.of(Layer.values())
                .filter(layer -> byCommand.getOrDefault(layer, Prefs.get(key(layer), isUsual(layer, report))))
                .collect(Collectors.toSet());
    }

    void choose(Layer layer, boolean on) {
        byCommand.remove(layer);
        Prefs.set(key(layer), on);
    }

    /** As a command asks, until the next one does. */
    void override(Map<Layer, Boolean> layers) {
        byCommand.clear();
        byCommand.putAll(layers);
    }

    void forget() {
        byCommand.clear();
        Stream.of(Layer.values()).forEach(layer -> Prefs.set(key(layer), (String) null));
    }

    /** The FSQ's, which give way only in a merger. */
    private static boolean isUsual(Layer layer, Optional<Report> report) {
        boolean merging = report.filter(known -> known.verdict().isMerging()).isPresent();
        return switch (layer) {
            case SYSTEMS, MEMBERS -> true;
            case HALOS -> report.filter(LayerChoice::needsHalos).isPresent();
            case MAP, CENTER, ELLIPSES -> !merging;
            case WITT ->
                !merging
                        && report.filter(found -> found.quads().size() < FEWEST_QUADS)
                                .isPresent();
            case MASS, CONTOURS, CURVES, AXIS, PREDICTED -> false;
        };
    }

    /** In a merger, and where they are the answer, unless one would only crowd the FSQ center of someone who has clicked quads. */
    private static boolean needsHalos(Report report) {
        LensingCluster cluster = report.catalog().cluster();
        if (report.verdict().isMerging() || !cluster.parts().isEmpty()) {
            return true;
        }
        return report.verdict().quotesHalos()
                && (report.result(Method.FSQ).flatMap(MethodResult::estimate).isEmpty()
                        || report.verdict().state().showsSecondClump()
                        || report.halos().orElseThrow().halos().size() > 1
                        || cluster.hasChosenMembers());
    }

    private static String key(Layer layer) {
        return "fsq.pick." + Text.key(layer);
    }
}

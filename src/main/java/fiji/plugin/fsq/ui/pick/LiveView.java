package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.job.live.FitChange;
import fiji.plugin.fsq.job.live.PickAnalysis;
import fiji.plugin.fsq.job.live.PickDrawing;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.option.OptionValues;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps an image's overlay up with a draft: the symbols at once; the centers, the halos and the predictions from other threads. */
final class LiveView {
    private static final String FORECAST = "forecast";

    private final ImagePlus image;
    private final LayerChoice layers;
    private final Runnable onResult;
    private final LiveStage<PickDrawing> centers = new LiveStage<>(this::redraw);
    private final LiveStage<PickDrawing> halos = new LiveStage<>(this::haloResult);
    private final LiveStage<PickForecast> forecast = new LiveStage<>(this::forecastResult);
    private Optional<PickAnalysis> shown = Optional.empty();
    private Optional<Report> judged = Optional.empty();
    private Optional<String> change = Optional.empty();
    private Optional<String> selected = Optional.empty();

    LiveView(ImagePlus image, LayerChoice layers, Runnable onResult) {
        this.image = image;
        this.layers = layers;
        this.onResult = onResult;
    }

    /** Without the halo fit, but never far behind the mouse. */
    Optional<Report> quickReport() {
        return centers.latest().map(PickDrawing::report);
    }

    Optional<Report> report() {
        return halos.latest().map(PickDrawing::report);
    }

    /** Empty while the halo fit is behind the picks, or an image is on the move. A change of layers alone keeps it. */
    Optional<Report> currentReport() {
        return halos.latest()
                .filter(drawing -> shown.filter(wanted -> !wanted.dragging() && wanted.isAnsweredBy(drawing))
                        .isPresent())
                .map(PickDrawing::report);
    }

    /** The current report, if it has a mass model. */
    Optional<Report> modeledReport() {
        return currentReport().filter(report -> report.halos().isPresent());
    }

    /** Whether the fit got better, if the last change was one of the user's hand on it. */
    Optional<String> change() {
        return currentReport().flatMap(current -> change);
    }

    Set<Layer> layers() {
        return shown.map(PickAnalysis::layers).orElse(Set.of());
    }

    PickForecast forecast() {
        return forecast.latest().orElse(PickForecast.NONE);
    }

    List<SystemResult> systems(CatalogDraft draft) {
        return PickDrawing.systems(draft, centers.latest(), halos.latest());
    }

    /** Why the last analysis gave no report. */
    Optional<String> failure() {
        return centers.failure().or(halos::failure).or(forecast::failure);
    }

    /** Whether all that is shown is of the present draft. */
    boolean isCurrent() {
        return centers.isCurrent() && halos.isCurrent() && forecast.isCurrent();
    }

    void show(CatalogDraft draft, OptionValues options, boolean dragging) {
        if (draft.catalog().systems().isEmpty()
                && draft.mark().isEmpty()
                && draft.members().isEmpty()
                && draft.parts().isEmpty()) {
            clear();
            return;
        }
        // The verdict may change during a drag, but the center that the user is watching must stay in sight.
        Set<Layer> drawn = dragging && shown.isPresent() ? shown.get().layers() : layers.wanted(report());
        PickAnalysis wanted = new PickAnalysis(image, draft, options, drawn, dragging);
        Optional<PickDrawing> earlier = halos.latest();
        shown = Optional.of(wanted);
        PickDrawing.show(wanted, centers.latest(), earlier);
        centers.ask(wanted::centers, dragging);
        halos.ask(progress -> wanted.halos(earlier, progress), dragging);
        askForecast();
    }

    /** The system whose other images are looked for. */
    void select(Optional<String> system) {
        if (!system.equals(selected)) {
            selected = system;
            askForecast();
        }
    }

    /** Takes away what this view drew. What a macro drew on an image without picks stays. */
    void clear() {
        stop();
        if (shown.isPresent()) {
            ReportOverlay.remove(image);
        }
        shown = Optional.empty();
    }

    void stop() {
        centers.reset(Optional.empty());
        halos.reset(Optional.empty());
        forecast.reset(Optional.empty());
        judged = Optional.empty();
        change = Optional.empty();
        drawForecast();
    }

    private void redraw() {
        if (image.getWindow() != null) {
            shown.ifPresent(wanted -> PickDrawing.show(wanted, centers.latest(), halos.latest()));
            onResult.run();
        }
    }

    /** Which layers are usual depends on what the halo fit found. */
    private void haloResult() {
        PickAnalysis wanted = shown.orElseThrow();
        if (!report().equals(judged)) {
            change = judged.flatMap(before -> report().flatMap(after -> FitChange.between(before, after)));
            judged = report();
        }
        if (halos.latest().isPresent()
                && image.getWindow() != null
                && !wanted.dragging()
                && !wanted.layers().equals(layers.wanted(report()))) {
            show(wanted.draft(), wanted.options(), false);
        }
        askForecast();
        redraw();
    }

    /** The misses stay until there are new ones, but no place stays that may no longer be the selected system's. */
    private void askForecast() {
        forecast.reset(forecast.latest().map(PickForecast::unselected));
        drawForecast();
        Optional<String> system = selected;
        currentReport().ifPresent(report -> forecast.ask(progress -> PickForecast.of(image, report, system), false));
    }

    private void forecastResult() {
        if (image.getWindow() != null) {
            drawForecast();
            onResult.run();
        }
    }

    private void drawForecast() {
        if (image.getOverlay() != null) {
            ReportOverlay.replace(image, FORECAST, forecast().rois());
        }
    }
}

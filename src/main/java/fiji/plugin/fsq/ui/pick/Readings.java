package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.job.live.ModelSummary;
import fiji.plugin.fsq.picture.place.Observation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What takes a moment to read off the halo fit. It is worked out on other threads, and only for the tab that is open. */
final class Readings {
    private final Picker picker;
    private final LiveStage<Map<String, SystemPrediction>> predictions;
    private final LiveStage<ModelSummary> summary;
    private final LiveStage<String> magnification;
    private Optional<Point> probedPixel = Optional.empty();

    Readings(Picker picker) {
        this.picker = picker;
        predictions = new LiveStage<>(picker::changed);
        summary = new LiveStage<>(picker::changed);
        magnification = new LiveStage<>(picker::changed);
    }

    Optional<SystemPrediction> prediction(String system) {
        return predictions.latest().map(all -> all.get(system));
    }

    Optional<ModelSummary> summary() {
        return summary.latest();
    }

    /** At the last click that asked for it. */
    Optional<String> magnification() {
        return magnification.latest();
    }

    void probe(Point pixel) {
        probedPixel = Optional.of(pixel);
        picker.pointAt(List.of(pixel));
    }

    Stream<LiveStage<?>> stages() {
        return Stream.of(predictions, summary, magnification);
    }

    void follow(PanelTab tab) {
        Optional<Report> report = picker.view().modeledReport();
        Optional<Report> ofImages = tab == PanelTab.IMAGES ? report : Optional.empty();
        Optional<Report> ofModel = tab == PanelTab.MODEL ? report : Optional.empty();
        predictions.answer(ofImages, Readings::predictions);
        summary.answer(ofModel, ModelSummary::of);
        magnification.answer(
                ofModel.flatMap(current -> probedPixel.map(pixel -> Map.entry(current, pixel))),
                (asked, progress) -> magnificationAt(asked.getKey(), asked.getValue()));
    }

    private static Map<String, SystemPrediction> predictions(Report report, Progress progress) {
        Map<String, SystemPrediction> all = new HashMap<>();
        for (ImageSystem system : report.catalog().systems()) {
            progress.update("Predicting", 0);
            report.halos()
                    .flatMap(model -> model.prediction(system.name()))
                    .ifPresent(found -> all.put(system.name(), found));
        }
        return all;
    }

    private String magnificationAt(Report report, Point pixel) {
        Point position = Observation.of(picker.image()).locate(report.catalog()).toCatalog(pixel);
        return Double.isFinite(position.length())
                ? ModelSummary.magnificationAt(report, position)
                : "This part of the picture has no position on the sky.";
    }
}

package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MemberOffer;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What to make of an image's picks. It can run on any thread.
 *
 * @param options of {@link CenterOptions}
 * @param dragging whether an image is on the move, so that speed counts more than a search for new halos
 */
public record PickAnalysis(
        ImagePlus image, CatalogDraft draft, OptionValues options, Set<Layer> layers, boolean dragging) {
    private static final int MAP_NODES = 256;

    public PickAnalysis {
        layers = Set.copyOf(layers);
    }

    /** The FSQ center, or the single centers that the options name, quickly enough to follow the mouse. */
    public PickDrawing centers(Progress progress) {
        Placement placement = placement();
        // These methods use none of the lists, and reading them would slow the drag.
        Settings settings = settings(placement)
                .with(CenterOptions.MEMBERS.name(), "")
                .with(CenterOptions.TARGETS.name(), "")
                .with(CenterOptions.PARTS.name(), "");
        boolean methodsNamed = !options.text(CenterOptions.METHOD).equals(CenterOptions.METHOD.defaultText());
        Report report = Analysis.runForLiveView(
                placement.catalog(),
                methodsNamed ? settings : settings.with(CenterOptions.METHOD.name(), Text.key(Method.FSQ)),
                progress);
        Square square = report.square();
        Optional<DeltaMap> map = layers.stream().anyMatch(Layer::needsDeltaMap)
                ? report.deltaMap(new Grid(square.middle(), 2 * square.radius() / (MAP_NODES - 1), MAP_NODES), progress)
                : Optional.empty();
        return drawn(report, map, layer -> !layer.needsHalos() && layer != Layer.MEMBERS, progress);
    }

    /** With the halo fit. An earlier one is kept if only the layers have changed, and adjusted during a drag. */
    public PickDrawing halos(Optional<PickDrawing> earlier, Progress progress) {
        Placement placement = placement();
        Settings settings = settings(placement);
        Optional<Report> adjusted = earlier.filter(drawing ->
                        dragging && FitChange.hasSameHand(drawing.asked().draft.catalog(), draft.catalog()))
                .map(PickDrawing::report);
        // To read a list or to search the picture again would slow the drag.
        Optional<Catalog> carried = adjusted.map(Report::catalog)
                .filter(known -> known.frame().equals(placement.catalog().frame()))
                .map(known -> known.withSystems(placement.catalog().systems()));
        AnalysisRequest request =
                new AnalysisRequest(placement.catalog(), settings, Optional.of(Observation.of(image)));
        Catalog catalog = carried.orElseGet(() -> request.completed(progress));
        Optional<MemberOffer> offer = dragging ? Optional.empty() : request.offer(progress);
        Optional<MassModel> start = adjusted.flatMap(Report::halos);
        Report report = earlier.filter(this::isAnsweredBy)
                .map(PickDrawing::report)
                .filter(known -> known.catalog().frame().equals(catalog.frame()))
                .orElseGet(() -> Analysis.runWithLiveHalos(catalog, settings, offer, start, progress));
        // The event thread will ask for these.
        report.halos().ifPresent(MassModel::leftOut);
        report.halos().ifPresent(MassModel::hubble);
        return drawn(report, Optional.empty(), layer -> layer.needsHalos() || layer == Layer.MEMBERS, progress);
    }

    /** Whether that drawing has the full analysis of these picks and options, whatever its layers. */
    public boolean isAnsweredBy(PickDrawing drawing) {
        PickAnalysis other = drawing.asked();
        return !other.dragging
                && other.draft.equals(draft)
                && other.options.given().equals(options.given());
    }

    private Placement placement() {
        return Observation.of(image).place(PickedCatalog.titled(image, draft.catalog()));
    }

    private Settings settings(Placement placement) {
        Settings given = new Settings(options);
        boolean overruled = options.isGiven(CenterOptions.MARK) || options.isGiven(CenterOptions.MARK_SKY);
        return overruled || draft.mark().isEmpty()
                ? given
                : PickedCatalog.withMark(given, placement.toCatalog(draft.mark().get()));
    }

    private PickDrawing drawn(Report report, Optional<DeltaMap> map, Predicate<Layer> own, Progress progress) {
        DrawnReport drawn = new DrawnReport(report, map, layers);
        ReportOverlay overlay = drawn.overlayOn(image);
        Map<Layer, List<Roi>> rois = new EnumMap<>(Layer.class);
        for (Layer layer : drawn.layers()) {
            progress.update("Drawing", 1);
            if (layer != Layer.SYSTEMS && own.test(layer)) {
                rois.put(layer, overlay.rois(report, map, layer));
            }
        }
        return new PickDrawing(this, report, map, rois);
    }
}

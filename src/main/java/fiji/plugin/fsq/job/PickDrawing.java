package fiji.plugin.fsq.job;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.Observation;
import fiji.plugin.fsq.picture.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One analysis of an image's picks, made with the default settings, and its part of the overlay.
 *
 * @param below the ROIs that lie under the systems' symbols
 * @param above those that lie over them
 */
public record PickDrawing(Report report, List<Roi> below, List<Roi> above) {
    private static final int MAP_NODES = 256;

    public PickDrawing {
        below = List.copyOf(below);
        above = List.copyOf(above);
    }

    /** For any thread. Center and ellipses are always drawn; of the other layers, those that are asked for. */
    public static PickDrawing of(ImagePlus image, CatalogDraft draft, Set<Layer> layers, Progress progress) {
        Placement placement = Observation.of(image).place(PickedCatalog.titled(image, draft.catalog()));
        Settings settings = draft.mark()
                .map(mark -> PickedCatalog.withMark(Settings.defaults(), placement.toCatalog(mark)))
                .orElse(Settings.defaults());
        Report report = Analysis.runForLiveView(placement.catalog(), settings, progress);
        Square square = report.square();
        Optional<DeltaMap> map = layers.contains(Layer.MAP)
                ? report.deltaMap(new Grid(square.middle(), 2 * square.radius() / (MAP_NODES - 1), MAP_NODES), progress)
                : Optional.empty();
        progress.update("Drawing", 1);
        ReportOverlay overlay = new ReportOverlay(image, placement);
        return new PickDrawing(
                report,
                overlay.rois(report, map, layers),
                overlay.rois(report, map, EnumSet.of(Layer.ELLIPSES, Layer.CENTER)));
    }

    /**
     * Shows a draft at once, over an analysis that may be of an earlier one: the symbols follow the mouse, and the
     * center follows as fast as it can.
     */
    public static void show(ImagePlus image, CatalogDraft draft, Optional<PickDrawing> latest) {
        ReportOverlay overlay = new ReportOverlay(image, Observation.of(image).locate(draft.catalog()));
        List<Roi> rois = new ArrayList<>(latest.map(PickDrawing::below).orElse(List.of()));
        rois.addAll(overlay.systems(systems(draft, latest)));
        latest.ifPresent(drawing -> rois.addAll(drawing.above));
        ReportOverlay.replace(image, rois);
    }

    /** The draft's systems, with the order and the flags that the analysis gave those that it knows. */
    public static List<SystemResult> systems(CatalogDraft draft, Optional<PickDrawing> latest) {
        Map<String, SystemResult> known = new HashMap<>();
        latest.ifPresent(drawing -> drawing.report
                .systems()
                .forEach(result -> known.put(result.system().name(), result)));
        return draft.catalog().systems().stream()
                .map(system -> carriedOver(system, Optional.ofNullable(known.get(system.name()))))
                .toList();
    }

    /** The systems alone, where no panel is open. */
    static void showSystems(PickSession session) {
        ImagePlus image = session.image();
        List<Roi> rois = List.of();
        try {
            CatalogDraft draft = session.draft();
            rois = new ReportOverlay(image, session.placement()).systems(systems(draft, analyzed(image, draft)));
        } catch (FsqException misplaced) {
            // Whatever uses the catalog next will say why it has no place on the image.
        }
        ReportOverlay.replace(image, rois);
    }

    private static Optional<PickDrawing> analyzed(ImagePlus image, CatalogDraft draft) {
        // A crowd gets no labels, so its order is not worth the wait.
        if (draft.catalog().quadCount() > SystemGraphics.MOST_LABELED) {
            return Optional.empty();
        }
        try {
            return Optional.of(of(image, draft, Set.of(), Progress.NONE));
        } catch (FsqException contradiction) {
            return Optional.empty();
        }
    }

    private static SystemResult carriedOver(ImageSystem system, Optional<SystemResult> earlier) {
        Optional<SystemResult> alike = earlier.filter(result -> result.system().enabled() == system.enabled()
                && result.system().images().size() == system.images().size());
        return new SystemResult(
                system,
                alike.map(SystemResult::used).orElse(system.enabled()),
                alike.flatMap(SystemResult::quad).map(quad -> movedTo(system, quad)),
                Optional.empty(),
                OptionalDouble.empty(),
                alike.map(SystemResult::flags).orElse(List.of()));
    }

    private static OrderedQuad movedTo(ImageSystem system, OrderedQuad earlier) {
        List<Point> inOrder = IntStream.rangeClosed(1, 4)
                .mapToObj(rank ->
                        system.images().get(earlier.ranks().indexOf(rank)).position())
                .toList();
        return new OrderedQuad(Quad.of(system.name(), inOrder), earlier.ranks(), earlier.basis(), earlier.doubtful());
    }
}

package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.draw.graphic.PartGraphics;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One analysis of an image's picks, and its part of the overlay. */
public record PickDrawing(PickAnalysis asked, Report report, Optional<DeltaMap> map, Map<Layer, List<Roi>> rois) {
    public PickDrawing {
        rois = Map.copyOf(rois);
    }

    /**
     * Shows a draft at once, with analyses that may be of earlier ones: the symbols follow the mouse, the centers as fast
     * as they can, and the halos a moment later.
     */
    public static void show(PickAnalysis wanted, Optional<PickDrawing> centers, Optional<PickDrawing> halos) {
        ImagePlus image = wanted.image();
        Map<Layer, List<Roi>> rois = new EnumMap<>(Layer.class);
        Stream.concat(centers.stream(), halos.stream()).forEach(drawing -> rois.putAll(drawing.rois));
        Placement placement = Observation.of(image).locate(wanted.draft().catalog());
        ReportOverlay overlay = new ReportOverlay(image, placement);
        if (wanted.options()
                .get(CenterOptions.MEMBERS)
                .keeps(wanted.draft().catalog().cluster())) {
            rois.remove(Layer.MEMBERS);
            if (!wanted.draft().members().isEmpty()) {
                rois.put(Layer.MEMBERS, overlay.members(wanted.draft().members()));
            }
        }
        // A table of parts is read only for the halo fit.
        Catalog withParts = halos.map(drawing -> drawing.report.catalog())
                .filter(fitted -> wanted.options().isGiven(CenterOptions.PARTS)
                        && fitted.frame().equals(placement.catalog().frame()))
                .orElse(placement.catalog());
        List<Roi> picked = new ArrayList<>(overlay.rois(PartGraphics.of(withParts, overlay.view())));
        picked.addAll(overlay.systems(
                systems(wanted.draft(), centers, halos),
                halos.map(PickDrawing::report)
                        .filter(report -> report.catalog().frame().unit()
                                == wanted.draft().catalog().frame().unit())));
        rois.put(Layer.SYSTEMS, picked);
        rois.keySet()
                .removeIf(layer -> !wanted.layers().contains(layer)
                        || layer == Layer.AXIS
                                && halos.filter(drawing -> !layer.appliesTo(drawing.report))
                                        .isPresent());
        ReportOverlay.replace(
                image, rois.values().stream().flatMap(List::stream).toList(), rois.keySet());
        OverlayKeeper.keep(
                image,
                ReportOverlay.REPORT,
                () -> halos.filter(drawing -> drawing.asked.draft().equals(wanted.draft()))
                        .ifPresentOrElse(
                                drawing -> new DrawnReport(
                                                drawing.report, centers.flatMap(PickDrawing::map), rois.keySet())
                                        .showOn(image),
                                () -> showSystems(PickSession.of(image))));
    }

    /** The draft's systems, with the order that the quick analysis gave them, and the flags that the one with halos did. */
    public static List<SystemResult> systems(
            CatalogDraft draft, Optional<PickDrawing> centers, Optional<PickDrawing> halos) {
        Map<String, SystemResult> ordered = byName(centers);
        Map<String, SystemResult> judged = byName(halos);
        return draft.catalog().systems().stream()
                .map(system -> {
                    Optional<SystemResult> verdict = alike(system, judged);
                    return new SystemResult(
                            system,
                            verdict.map(SystemResult::used).orElse(system.enabled()),
                            alike(system, ordered).flatMap(SystemResult::quad).map(quad -> movedTo(system, quad)),
                            Optional.empty(),
                            OptionalDouble.empty(),
                            verdict.map(SystemResult::flags).orElse(List.of()));
                })
                .toList();
    }

    /** The systems and members alone, where no panel is open. */
    static void showSystems(PickSession session) {
        try {
            PickAnalysis wanted = new PickAnalysis(
                    session.image(), session.draft(), OptionValues.NONE, Set.of(Layer.SYSTEMS, Layer.MEMBERS), false);
            show(wanted, ordered(wanted), Optional.empty());
        } catch (FsqException misplaced) {
            // Whatever uses the catalog next will say why it has no place on the image.
            ReportOverlay.remove(session.image());
        }
    }

    private static Optional<PickDrawing> ordered(PickAnalysis wanted) {
        // A crowd gets no labels, so its order is not worth the wait.
        if (wanted.draft().catalog().positions().size() > SystemGraphics.MOST_LABELED) {
            return Optional.empty();
        }
        try {
            return Optional.of(wanted.centers(Progress.NONE));
        } catch (FsqException contradiction) {
            return Optional.empty();
        }
    }

    private static Map<String, SystemResult> byName(Optional<PickDrawing> drawing) {
        return drawing.stream()
                .flatMap(present -> present.report.systems().stream())
                .collect(Collectors.toMap(result -> result.system().name(), result -> result));
    }

    private static Optional<SystemResult> alike(ImageSystem system, Map<String, SystemResult> known) {
        return Optional.ofNullable(known.get(system.name()))
                .filter(result -> result.system().enabled() == system.enabled()
                        && result.system().images().size() == system.images().size());
    }

    private static OrderedQuad movedTo(ImageSystem system, OrderedQuad earlier) {
        List<Point> inOrder = IntStream.rangeClosed(1, 4)
                .mapToObj(rank ->
                        system.images().get(earlier.ranks().indexOf(rank)).position())
                .toList();
        return new OrderedQuad(Quad.of(system.name(), inOrder), earlier.ranks(), earlier.basis(), earlier.doubtful());
    }
}

package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.MapLayer;
import fiji.plugin.fsq.draw.graphic.MemberGraphics;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws reports on an image, in its overlay. The ROIs can be built on any thread. */
public final class ReportOverlay {
    /** The group of a report's ROIs. */
    public static final String REPORT = "report";

    private static final String GROUP = "fsq.group";

    private static final String LAYERS = "fsq.layers";

    private final ImagePlus image;
    private final CanvasView view;

    private record DrawnNames(Set<String> names) {}

    /** For a catalog that lies on the image as the placement says. */
    public ReportOverlay(ImagePlus image, Placement placement) {
        this.image = image;
        ImageCanvas canvas = image.getCanvas();
        view = viewOf(
                image,
                placement,
                canvas == null ? PaintedRoi.flatPointSize(image) : Prefs.getGuiScale() / canvas.getMagnification());
    }

    /** From the catalog into the image's pixels, as area ROIs count them. */
    static CanvasView viewOf(ImagePlus image, Placement placement, double pointSize) {
        ScreenFrame screen = ScreenFrame.of(image);
        return new CanvasView(
                point -> {
                    ScreenPoint place = screen.toScreen(placement.toPixel(point));
                    return new Point2D.Double(place.areaX(), place.areaY());
                },
                pointSize,
                new Rectangle(image.getWidth(), image.getHeight()));
    }

    /** These layers of a report, from the bottom up. The map and its contours need a δ map. */
    public List<Roi> rois(Report report, Optional<DeltaMap> map, Set<Layer> layers) {
        return Parallel.map(layers.stream().sorted().toList(), "", Progress.NONE, layer -> rois(report, map, layer))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public List<Roi> rois(Report report, Optional<DeltaMap> map, Layer layer) {
        List<Roi> rois = new ArrayList<>();
        layer.colors(report, map)
                .ifPresent(colors -> rois.add(PaintedRoi.fleeting(
                        layer == Layer.MAP ? "δ map" : "mass", MapLayer.of(colors, view, true), image)));
        rois.addAll(rois(layer.graphics(report, map, view)));
        return rois;
    }

    /** The layer of the systems alone, which needs no analysis. Their labels keep off what that report marks. */
    public List<Roi> systems(List<SystemResult> systems, Optional<Report> beside) {
        return rois(SystemGraphics.of(
                systems, beside.map(report -> Layer.obstacles(report, view)).orElse(List.of()), view));
    }

    /** The layer of the members alone, which needs no analysis either. */
    public List<Roi> members(List<MemberGalaxy> members) {
        return rois(MemberGraphics.of(members, view));
    }

    /** Puts the ROIs of these layers in place of those of any earlier report, and keeps all others. */
    public static void replace(ImagePlus image, List<Roi> rois, Set<Layer> layers) {
        String names = layers.stream().map(Layer::name).collect(Collectors.joining(" "));
        rois.forEach(roi -> roi.setProperty(LAYERS, names));
        replace(image, REPORT, rois);
    }

    public static void remove(ImagePlus image) {
        replace(image, List.of(), Set.of());
    }

    /** Those that can be seen on the image, whoever drew them. */
    public static Set<Layer> layersOn(ImagePlus image) {
        List<String> names = Stream.ofNullable(image.getHideOverlay() ? null : image.getOverlay())
                .flatMap(overlay -> Stream.of(overlay.toArray()))
                .flatMap(roi -> Stream.ofNullable(roi.getProperty(LAYERS)))
                .limit(1)
                .flatMap(text -> Stream.of(text.split(" ")))
                .toList();
        return Stream.of(Layer.values())
                .filter(layer -> names.contains(layer.name()))
                .collect(Collectors.toSet());
    }

    /** The same for a group of ROIs that a report does not displace, such as a lens's critical curves. */
    public static void replace(ImagePlus image, String group, List<Roi> rois) {
        rois.forEach(roi -> roi.setProperty(GROUP, group));
        // When ImageJ turns or scales an overlay, its ROIs keep their names but lose their properties.
        String key = GROUP + "." + group;
        Set<String> ownNames = image.getProperty(key) instanceof DrawnNames drawn ? drawn.names : Set.of();
        image.setProperty(key, new DrawnNames(rois.stream().map(Roi::getName).collect(Collectors.toSet())));
        Overlay earlier = image.getOverlay();
        // A new overlay, as the event thread may be painting the old one.
        Overlay overlay = earlier == null ? new Overlay() : earlier.create();
        if (earlier == null) {
            overlay.selectable(false);
        } else {
            overlay.selectable(earlier.isSelectable());
            Stream.of(earlier.toArray())
                    .filter(roi -> !group.equals(roi.getProperty(GROUP)))
                    .filter(roi -> roi.getProperty(GROUP) != null
                            || roi.getName() == null
                            || !ownNames.contains(roi.getName()))
                    .forEach(overlay::add);
        }
        rois.forEach(overlay::add);
        image.setOverlay(overlay);
    }

    /** Where to build graphics for {@link #rois(List)}. */
    public CanvasView view() {
        return view;
    }

    public List<Roi> rois(List<Graphic> graphics) {
        return graphics.stream()
                .filter(graphic -> !graphic.isEmpty())
                .map(graphic -> PaintedRoi.of(graphic, image))
                .toList();
    }
}

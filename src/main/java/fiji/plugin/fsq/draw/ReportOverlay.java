package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.DeltaLayer;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.picture.Placement;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Draws reports on an image, in its overlay. The ROIs can be built on any thread. */
public final class ReportOverlay {
    private static final String GROUP = "fsq.group";

    private final ImagePlus image;
    private final CanvasView view;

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

    private List<Roi> rois(Report report, Optional<DeltaMap> map, Layer layer) {
        if (layer != Layer.MAP) {
            return rois(layer.graphics(report, map, view));
        }
        return map.stream()
                .map(delta -> DeltaLayer.of(delta, DeltaScale.of(delta), view, true))
                .<Roi>map(colors -> PaintedRoi.fleeting("δ map", colors, image))
                .toList();
    }

    /** The layer of the systems alone, which needs no analysis. */
    public List<Roi> systems(List<SystemResult> systems) {
        return rois(SystemGraphics.of(systems, view));
    }

    /** Puts these ROIs in place of those of any earlier report, and keeps all others. */
    public static void replace(ImagePlus image, List<Roi> rois) {
        replace(image, "report", rois);
    }

    /** The same for a group of ROIs that a report does not displace, such as a lens's critical curves. */
    public static void replace(ImagePlus image, String group, List<Roi> rois) {
        rois.forEach(roi -> roi.setProperty(GROUP, group));
        Overlay earlier = image.getOverlay();
        // A new overlay, as the event thread may be painting the old one.
        Overlay overlay = earlier == null ? new Overlay() : earlier.create();
        if (earlier == null) {
            overlay.selectable(false);
        } else {
            overlay.selectable(earlier.isSelectable());
            Stream.of(earlier.toArray())
                    .filter(roi -> !group.equals(roi.getProperty(GROUP)))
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

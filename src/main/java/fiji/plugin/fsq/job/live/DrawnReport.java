package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Some layers of a report, for the overlay of an observation. The map and its contours need a δ map. */
public record DrawnReport(Report report, Optional<DeltaMap> map, Set<Layer> layers) {
    public DrawnReport {
        layers = layers.stream().filter(layer -> layer.appliesTo(report)).collect(Collectors.toUnmodifiableSet());
    }

    /** In place of any earlier report. It follows later changes of the image's geometry. */
    public void showOn(ImagePlus image) {
        ReportOverlay.replace(image, overlayOn(image).rois(report, map, layers), layers);
        OverlayKeeper.keep(image, ReportOverlay.REPORT, () -> showOn(image));
    }

    ReportOverlay overlayOn(ImagePlus image) {
        return new ReportOverlay(image, Observation.of(image).locate(report.catalog()));
    }
}

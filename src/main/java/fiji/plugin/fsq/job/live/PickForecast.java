package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.ModelGraphics;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.CounterImageTracks;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the halo fit expects of an image's picks.
 *
 * @param redshifts by name, of the systems whose redshift the fit estimates
 * @param places where the selected system's other images should lie
 * @param rois those places, or the tracks of its counter-images if it has one image only
 */
public record PickForecast(Map<String, Interval> redshifts, List<Place> places, List<Roi> rois) {
    public static final PickForecast NONE = new PickForecast(Map.of(), List.of(), List.of());

    /** In the image's FITS pixels, with the longer semi-axis of its 68% ellipse. */
    public record Place(PredictedImage image, Point pixel, double errorPx, boolean onPicture) {}

    public PickForecast {
        redshifts = Map.copyOf(redshifts);
        places = List.copyOf(places);
        rois = List.copyOf(rois);
    }

    /** For any thread. */
    public static PickForecast of(ImagePlus image, Report report, Optional<String> selected) {
        if (report.halos().isEmpty()) {
            return NONE;
        }
        MassModel model = report.halos().get();
        List<String> names =
                report.catalog().systems().stream().map(ImageSystem::name).toList();
        Map<String, Interval> redshifts = new HashMap<>();
        names.forEach(name -> model.redshiftOf(name).ifPresent(redshift -> redshifts.put(name, redshift)));
        int index = selected.map(names::indexOf).orElse(-1);
        if (index < 0) {
            return new PickForecast(redshifts, List.of(), List.of());
        }
        Placement placement = Observation.of(image).locate(report.catalog());
        ReportOverlay overlay = new ReportOverlay(image, placement);
        List<Point> listed = report.catalog().systems().get(index).positions();
        if (listed.size() == 1) {
            List<Graphic> tracks = ModelGraphics.tracks(
                    CounterImageTracks.of(model, listed.get(0)), model.hasSourceRedshift(), index, overlay.view());
            return new PickForecast(redshifts, List.of(), overlay.rois(tracks));
        }
        Optional<SystemPrediction> prediction = model.prediction(names.get(index));
        List<Place> places = prediction.stream()
                .flatMap(found -> found.images().stream())
                .filter(PredictedImage::isWorthASearch)
                .map(missing -> new Place(
                        missing,
                        placement.toPixel(missing.position()),
                        missing.at68().a()
                                * Affine.tangentTo(placement::toPixel, missing.position(), 1)
                                        .scale(),
                        ScreenFrame.of(image).contains(placement.toPixel(missing.position()))))
                .toList();
        List<Graphic> brackets = prediction
                .map(found -> ModelGraphics.predicted(found, index, true, overlay.view()))
                .orElse(List.of());
        return new PickForecast(redshifts, places, overlay.rois(brackets));
    }

    /** Without what belongs to the selected system. */
    public PickForecast unselected() {
        return new PickForecast(redshifts, List.of(), List.of());
    }
}

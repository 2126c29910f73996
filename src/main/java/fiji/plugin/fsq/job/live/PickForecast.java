package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.ModelGraphics;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.CounterImageTracks;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import fiji.plugin.fsq.halo.posterior.Halo;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.halo.posterior.PredictedImage;
import fiji.plugin.fsq.halo.posterior.SystemPrediction;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the halo fit expects of an image's picks.
 *
 * @param systems by name
 * @param places where the selected system's other images should lie
 * @param rois those places, or the tracks of its counter-images if it has one image only
 */
public record PickForecast(
        List<HaloMass> halos, Map<String, SystemPrediction> systems, List<Place> places, List<Roi> rois) {
    public static final PickForecast NONE = new PickForecast(List.of(), Map.of(), List.of(), List.of());

    /** In the image's FITS pixels, with the longer semi-axis of its 68% ellipse. */
    public record Place(Point pixel, double errorPx) {}

    /** With all mass within 100 kpc of its center, if that is measured. */
    public record HaloMass(Halo halo, Optional<EnclosedMass> mass) {}

    public PickForecast {
        halos = List.copyOf(halos);
        systems = Map.copyOf(systems);
        places = List.copyOf(places);
        rois = List.copyOf(rois);
    }

    /** For any thread. */
    public static PickForecast of(ImagePlus image, Report report, Optional<String> selected) {
        if (report.halos().isEmpty()) {
            return NONE;
        }
        MassModel result = report.halos().get();
        Map<String, SystemPrediction> systems = result.predictions().stream()
                .collect(Collectors.toMap(each -> each.system().name(), each -> each));
        Placement placement = Observation.of(image).locate(report.catalog());
        ReportOverlay overlay = new ReportOverlay(image, placement);
        int index = selected.map(report.catalog().systems().stream()
                        .map(ImageSystem::name)
                        .toList()::indexOf)
                .orElse(-1);
        Optional<SystemPrediction> prediction = selected.map(systems::get);
        List<Graphic> graphics = prediction
                .map(found -> ModelGraphics.predicted(found, index, true, overlay.view()))
                .orElse(List.of());
        if (index >= 0 && report.catalog().systems().get(index).images().size() == 1) {
            MassModel model = result;
            graphics = ModelGraphics.tracks(
                    CounterImageTracks.of(
                            model,
                            report.catalog().systems().get(index).positions().get(0)),
                    model.hasSourceRedshift(),
                    index,
                    overlay.view());
        }
        List<Place> places = prediction.stream()
                .flatMap(found -> found.images().stream())
                .filter(PredictedImage::isWorthASearch)
                .map(missing -> new Place(
                        placement.toPixel(missing.position()),
                        missing.at68().a()
                                * Affine.tangentTo(placement::toPixel, missing.position(), 1)
                                        .scale()))
                .toList();
        return new PickForecast(
                result.halos().stream()
                        .map(halo -> new HaloMass(halo, EnclosedMass.within(result, halo.center(), 100)))
                        .toList(),
                systems,
                places,
                overlay.rois(graphics));
    }

    /** Without what belongs to the selected system. */
    public PickForecast unselected() {
        return new PickForecast(halos, systems, List.of(), List.of());
    }
}

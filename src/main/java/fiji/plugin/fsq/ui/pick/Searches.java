package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.draw.SourceWindow;
import fiji.plugin.fsq.job.live.PickForecast;
import fiji.plugin.fsq.picking.PictureSearch;
import fiji.plugin.fsq.picking.PictureSources;
import fiji.plugin.fsq.picking.Proposal;
import fiji.plugin.fsq.source.Reconstruction;
import ij.ImagePlus;
import java.awt.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks on the picture, from other threads, for the selected system's missing images and for new systems. What was found
 * for other picks is dropped at once, so that it cannot be accepted.
 */
final class Searches {
    /** Until there is a fit to say how large the lens is. */
    private static final double USUAL_CUTOUT_RADIUS_PX = 20;

    private final Picker picker;
    private final LiveStage<List<Proposal>> missing;
    private final LiveStage<List<Image>> expected;
    private final LiveStage<List<Proposal>> suggested;
    private final List<Proposal> rejected = new ArrayList<>();
    private Optional<Report> sizedFor = Optional.empty();
    private double cutoutRadiusPx = USUAL_CUTOUT_RADIUS_PX;
    private boolean suggesting;
    private int requests;

    /** A system, and the places where it lacks an image. */
    private record Lack(Report report, String system, List<PickForecast.Place> places) {}

    Searches(Picker picker) {
        this.picker = picker;
        missing = new LiveStage<>(picker::changed);
        expected = new LiveStage<>(picker::changed);
        suggested = new LiveStage<>(picker::changed);
    }

    LiveStage<List<Proposal>> missing() {
        return missing;
    }

    /** What the selected system should look like at each place where an image is missing. */
    Optional<List<Image>> expected() {
        return expected.latest();
    }

    /** Empty until a search has ended for the present picks. */
    Optional<List<Proposal>> suggestions() {
        return suggested
                .latest()
                .map(found -> found.stream()
                        .filter(proposal -> !rejected.contains(proposal))
                        .toList());
    }

    Optional<String> suggestionFailure() {
        return suggested.failure();
    }

    /** Half the side of a cutout. */
    double cutoutRadiusPx() {
        return cutoutRadiusPx;
    }

    Optional<LiveStage.Headway> headway() {
        boolean waitsForTheFit =
                suggesting && suggested.latest().isEmpty() && !picker.view().isCurrent();
        return suggested
                .headway()
                .or(() -> waitsForTheFit ? Optional.of(new LiveStage.Headway("Fitting", 0)) : Optional.empty());
    }

    Stream<LiveStage<?>> stages() {
        return Stream.of(missing, expected, suggested);
    }

    /** Searches now, and again after each change of the picks while the suggestions are in sight. */
    void suggest() {
        suggesting = true;
        requests++;
        picker.changed();
    }

    void stopSuggesting() {
        suggesting = false;
    }

    void reject(Proposal proposal) {
        rejected.add(proposal);
        if (suggestions().filter(List::isEmpty).isPresent()) {
            suggest();
        }
        picker.pointAt(List.of());
    }

    void follow(PanelTab tab) {
        Optional<Report> report = picker.view().modeledReport();
        ImagePlus image = picker.image();
        if (report.isPresent() && !report.equals(sizedFor)) {
            sizedFor = report;
            cutoutRadiusPx = PictureSearch.cutoutRadiusPx(image, report.get());
        }
        boolean lacksImages = tab.isList() && !picker.view().forecast().places().isEmpty();
        Optional<Lack> lack = report.filter(current -> lacksImages)
                .flatMap(current -> picker.selected()
                        .map(ref -> new Lack(
                                current, ref.system(), picker.view().forecast().places())));
        missing.answer(
                lack.map(asked -> Map.entry(asked.report, asked.system)),
                (asked, progress) -> PictureSearch.missingImages(image, asked.getKey(), asked.getValue(), progress));
        double radiusPx = cutoutRadiusPx;
        expected.answer(lack, (asked, progress) -> {
            Reconstruction source =
                    PictureSources.on(image, asked.report, progress).of(asked.system, progress);
            return asked.places.stream()
                    .<Image>map(place ->
                            SourceWindow.expectedAt(source, place.image().position(), radiusPx))
                    .toList();
        });

        // A look at another tab keeps the list, but no search starts or goes on there.
        if (tab != PanelTab.SUGGESTIONS
                && (report.isEmpty() || suggested.latest().isEmpty())) {
            stopSuggesting();
        }
        List<Proposal> unwanted = List.copyOf(rejected);
        suggested.answer(
                suggesting ? report.map(current -> Map.entry(current, requests)) : Optional.empty(),
                (asked, progress) -> PictureSearch.newSystems(image, asked.getKey(), unwanted, progress));
    }
}

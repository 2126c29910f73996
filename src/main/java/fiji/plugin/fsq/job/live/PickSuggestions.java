package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.analysis.table.SuggestionTable;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picking.PictureSearch;
import fiji.plugin.fsq.picking.Proposal;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the picture offers for an image's picks, where no panel has fitted them: for macros. */
public final class PickSuggestions {
    private PickSuggestions() {}

    /** The missing images of the named system, or else new systems; the best first. */
    public static List<Proposal> of(ImagePlus image, Optional<String> system) {
        CatalogDraft draft = PickSession.of(image).draft();
        Optional<String> name = system.map(draft::system).map(ImageSystem::name);
        Observation observation = Observation.of(image);
        Catalog placed =
                observation.place(PickedCatalog.titled(image, draft.catalog())).catalog();
        Settings settings = Settings.defaults().with(CenterOptions.METHOD.name(), Text.key(Method.HALOS));
        Report report = new AnalysisRequest(placed, settings, Optional.of(observation)).run(Progress.NONE);
        List<Proposal> found = name.isPresent()
                ? PictureSearch.missingImages(image, report, name.get(), Progress.NONE)
                : PictureSearch.newSystems(image, report, List.of(), Progress.NONE);
        return found.stream()
                .sorted(Comparator.comparingDouble(proposal -> -proposal.score()))
                .toList();
    }

    /** As suggestions.csv, in the image's own FITS pixels. */
    public static String text(ImagePlus image, List<Proposal> proposals) {
        List<Suggestion> inPixels = proposals.stream()
                .map(found ->
                        new Suggestion(found.system(), found.place(), found.pixels(), found.redshift(), found.score()))
                .toList();
        Table table = SuggestionTable.of(
                inPixels, Observation.of(image).wcs().map(Frame::pixelsOf).orElse(Frame.PIXELS));
        return table.rows().stream()
                .map(CsvWriter::line)
                .collect(Collectors.joining("", String.join(",", table.columns()) + "\n", ""));
    }
}

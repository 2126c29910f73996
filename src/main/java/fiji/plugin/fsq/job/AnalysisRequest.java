package fiji.plugin.fsq.job;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.ClusterLists;
import fiji.plugin.fsq.picture.place.Observation;
import java.util.Optional;

/**
 * The one way from a door's catalog to its report. It adds the members and the targets that the settings ask for.
 *
 * @param catalog already placed on the picture, if there is one, since a list may need the picture's WCS
 */
public record AnalysisRequest(Catalog catalog, Settings settings, Optional<Observation> picture) {
    /** The catalog as it is analyzed. */
    public Catalog completed(Progress progress) {
        progress.update("Reading", 0);
        return ClusterLists.addTo(catalog, settings);
    }

    public Report run(Progress progress) {
        return Analysis.run(completed(progress), settings, progress);
    }
}

package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.Observation;
import java.util.Optional;

/** A real cluster on its picture, fitted with the members that the picture shows. */
record Fitted(Observation observation, Report report) {
    /** The files are those of the reference data. */
    static Fitted of(String picture, String file, String redshift, String match) {
        Observation observation =
                PictureOpener.open(Inputs.MOCKS.resolveSibling(picture), OptionValues.NONE, Progress.NONE);
        Catalog catalog = CatalogReader.read(Inputs.MOCKS.resolveSibling(file));
        Alignment.apply(observation, OptionValues.NONE.with(AlignOptions.MATCH, match), catalog);
        Settings settings = Settings.defaults()
                .with("method", "halos")
                .with("lens_redshift", redshift)
                .with("members", "picture");
        return new Fitted(
                observation, new AnalysisRequest(catalog, settings, Optional.of(observation)).run(Progress.NONE));
    }

    static Fitted webb() {
        return of("pictures/smacs0723_webb.jpg", "catalogs/smacs0723_arcs.dat", "0.39", Inputs.WEBB_MATCH);
    }

    Picture picture() {
        return PictureLight.of(observation.image(), report.catalog());
    }
}

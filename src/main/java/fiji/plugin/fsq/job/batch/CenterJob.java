package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.Observation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * From one catalog file to its report.
 *
 * @param values the options of {@link CenterOptions}, and of {@link AlignOptions#ALL} if there is an observation
 */
public record CenterJob(OptionValues values, Optional<Observation> observation) {
    /** Opens the observation that {@link JobOptions#IMAGE} names, if any. */
    public static CenterJob of(OptionValues values, Progress progress) {
        return new CenterJob(
                values, values.find(JobOptions.IMAGE).map(file -> PictureOpener.open(file, values, progress)));
    }

    /** The observation as it is now, which is after any alignment. */
    public Optional<Observation> picture() {
        return observation.map(opened -> Observation.of(opened.image()));
    }

    Settings settings() {
        return new Settings(values);
    }

    /** The report calls the file by this name, which goes into all that is written and so should hold no folders. */
    public Report analyze(Path file, String name, Progress progress) {
        Catalog catalog = read(file);
        Settings settings = settings();
        if (observation.isPresent()) {
            catalog = placed(catalog, observation.get());
            settings = PickedCatalog.withMark(observation.get().image(), catalog, settings);
        }
        return new AnalysisRequest(
                        catalog.withSource(catalog.source().replace(file.toString(), name)), settings, observation)
                .run(progress);
    }

    private Catalog read(Path file) {
        if (Files.isDirectory(file)) {
            throw FsqException.at(file.toString(), 0, "this folder holds no catalog, or cannot be read.");
        }
        if (values.find(JobOptions.IMAGE).equals(Optional.of(file))) {
            Catalog clicks = PickedCatalog.of(observation.orElseThrow().image())
                    .orElseThrow(() -> FsqException.at(
                            file.toString(), 0, "this image holds no clicked systems. Name a catalog too."));
            return clicks.withSource(file.toString());
        }
        return CatalogReader.preview(file, settings(), observation.map(Observation::facts))
                .catalog();
    }

    private Catalog placed(Catalog catalog, Observation picture) {
        Catalog aligned = Alignment.apply(picture, values, catalog)
                .map(alignment -> alignment
                        .warning()
                        .map(catalog::withWarning)
                        .orElse(catalog)
                        .withNote(alignment.summary()))
                .orElse(catalog);
        return Observation.of(picture.image()).place(aligned).catalog();
    }
}

package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import fiji.plugin.fsq.io.FolderUpdate;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.WrittenFiles;
import fiji.plugin.fsq.io.lenstool.ExportFrame;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.io.lenstool.ProjectText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A report's halo fit as a Lenstool project. */
public final class LenstoolExport {
    /** The name of the project's folder among a catalog's files. */
    public static final String FOLDER = "lenstool";

    /** In Einstein radii. A model that has as many parameters as data misses nothing, and still predicts no better. */
    private static final double LEAST_POSITION_ERROR = 0.01;

    private final Map<String, String> texts;
    private final String quality;

    private LenstoolExport(Map<String, String> texts, String quality) {
        this.texts = texts;
        this.quality = quality;
    }

    /**
     * It takes a second or two.
     *
     * @throws FsqException if the report lacks what Lenstool needs
     */
    public static LenstoolExport of(Report report, Progress progress) {
        Catalog catalog = report.catalog();
        MassModel fitted = modelOf(report);
        ExportFrame frame =
                ExportFrame.of(catalog.frame(), fitted.halos().get(0).center());
        Set<String> used = fitted.reviews().stream().map(SystemReview::name).collect(Collectors.toSet());
        List<ImageSystem> inFit = catalog.systems().stream()
                .filter(system -> used.contains(system.name()))
                .toList();
        List<ExportedSystem> systems =
                ExportedSystem.of(inFit, frame, fitted.plane().redshift());
        Translation translation = new Translation(fitted, frame, systems);
        ModelSteps steps = ModelSteps.of(translation);
        ParametricModel model = ImagePlaneFit.of(steps, progress);
        ImageMisses misses = ImageMisses.of(model, systems, translation.unit());
        // A source's own position takes two of its images' numbers.
        boolean checked = 2 * (misses.images() - systems.size()) > steps.count();
        boolean timed = inFit.stream().anyMatch(ImageSystem::isTimed);
        String quality = misses.sentence()
                + (checked ? "" : " It has more freedom than the images fix, so that says little.")
                + (timed ? " The measured delays are not in the project." : "");
        double least = Math.max(LEAST_POSITION_ERROR * translation.unit(), statedErrorArcsec(inFit));
        ProjectText.Freedom freedom = new Limits(translation, fitted.smoothPartDraws(), model)
                .withPositionsGoodTo(misses.lost() < misses.images() ? Math.max(least, misses.rms()) : least);
        return new LenstoolExport(new ProjectText(model, systems, frame).files(catalog, freedom, quality), quality);
    }

    /** Lenstool has one error for all images, so this is the rms of those that are stated; 0 without any. */
    private static double statedErrorArcsec(List<ImageSystem> systems) {
        return Math.sqrt(systems.stream()
                .flatMap(system -> system.images().stream())
                .flatMapToDouble(image -> image.errors().positionArcsec().stream())
                .map(error -> error * error)
                .average()
                .orElse(0));
    }

    /** Into a new folder, among the other files of a run. */
    public void writeInto(Path folder) {
        texts.forEach((name, text) -> SafeFile.writeText(folder.resolve(name), text));
    }

    /** A sentence for the user, which states how well the exported model fits. */
    public String summary(Path folder) {
        return "The Lenstool model is in " + folder + ". " + quality;
    }

    /**
     * Writes the project into a folder that the user chose, which is made if need be, and returns its summary.
     *
     * @throws FsqException if the folder holds somebody's project, or an export that was changed
     */
    public static String write(Path folder, Report report, Progress progress) {
        requireUnchanged(folder);
        LenstoolExport project = of(report, progress);
        return new FolderUpdate(folder, folder)
                .write(
                        staging -> {
                            project.writeInto(staging);
                            return project.summary(folder);
                        },
                        ProjectText.NAMES::contains,
                        progress);
    }

    private static MassModel modelOf(Report report) {
        Catalog catalog = report.catalog();
        Function<String, FsqException> lacking =
                problem -> FsqException.at(catalog.source(), 0, "no Lenstool project was saved, because " + problem);
        MassModel model = report.halos()
                .orElseThrow(
                        () -> lacking.apply("there is no halo fit. Use method=auto or halos, with enough images."));
        if (catalog.cluster().redshift().isEmpty()) {
            throw lacking.apply("the cluster's redshift is unknown. Give lens_redshift.");
        }
        if (catalog.frame().arcsecPerUnit(Point.mean(catalog.positions())).isEmpty()) {
            throw lacking.apply("the size of a pixel is unknown. Give pixel_scale, or an image with a WCS.");
        }
        return model;
    }

    /** A best.par that Lenstool wrote may have taken days. */
    private static void requireUnchanged(Path folder) {
        try {
            WrittenFiles written = WrittenFiles.in(folder);
            for (String name : ProjectText.NAMES) {
                if (written.isChanged(name)) {
                    throw FsqException.at(
                            folder.resolve(name).toString(),
                            0,
                            "this may be your work or Lenstool's, so FSQ does not replace it. Move the project, or choose another folder.");
                }
            }
        } catch (IOException e) {
            throw SafeFile.unreadable(folder, e);
        }
    }
}

package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.draw.Chart;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.draw.SourceWindow;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.job.AnalysisRequest;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.BlankSky;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.source.SourceResult;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A command that analyzes a catalog file, or the picks on an image. */
abstract class AnalysisCommand extends MenuCommand {
    static final Option<Path> CATALOG = Option.of(
            "catalog",
            "Catalog file",
            "The lensed images are read from this file. Without it, those that were clicked or imported on the image"
                    + " are used.",
            ValueType.file());
    static final Option<String> IMAGE = Option.of(
                    "image",
                    "Draw on image",
                    "The result is drawn on the open image with this title. Give current for the front one, or none.",
                    ValueType.text())
            .withDefault(ChosenImage.CURRENT);

    /** Those that say how a file is read. */
    static final OptionTable READING =
            OptionTable.of(CenterOptions.FORMAT, CenterOptions.COLUMNS, CenterOptions.CLUSTER);

    private static final OptionTable OF_MODEL = OptionTable.of(
            CenterOptions.MEMBER_COLUMNS,
            CenterOptions.HALO_COUNT,
            CenterOptions.PARTS,
            CenterOptions.PART_COLUMNS,
            CenterOptions.TIES,
            CenterOptions.HUBBLE,
            CenterOptions.OMEGA_M);

    /** Those that say what the halo fit is fitted to. */
    static final OptionTable FITTING = OptionTable.of(
                    CATALOG, IMAGE, CenterOptions.LENS_REDSHIFT, AlignOptions.PIXEL_SCALE, CenterOptions.MEMBERS)
            .and(OF_MODEL)
            .and(CenterOptions.EXCLUDE)
            .and(READING);

    /** Those that the panel takes over, since they can change what it shows. */
    private static final OptionTable OF_PANEL = CenterOptions.COMMON
            .and(OF_MODEL)
            .and(
                    CenterOptions.SOURCE_REDSHIFT,
                    CenterOptions.SMOOTHING_KPC,
                    CenterOptions.MARK,
                    CenterOptions.MARK_SKY,
                    CenterOptions.RADIUS,
                    CenterOptions.AROUND,
                    CenterOptions.ACCURACY,
                    CenterOptions.SUBSET_COUNT,
                    CenterOptions.SUBSET_SIZE,
                    CenterOptions.SEED);

    /** A report, the catalog as it was given, and the observation that it lies on. */
    record Analyzed(Report report, ChosenImage.Pairing pairing) {
        Optional<Observation> observation() {
            return pairing.observation();
        }

        List<String> warnings() {
            return Stream.concat(pairing.remarks().stream(), report.warnings().stream())
                    .distinct()
                    .toList();
        }

        /** Refuses a report without halos. */
        MassModel halos() {
            return report.halos()
                    .orElseThrow(() -> FsqException.at(
                            report.catalog().source(),
                            0,
                            "there is no mass model. " + String.join(" ", report.warnings())));
        }
    }

    AnalysisCommand(String label) {
        super(label);
    }

    /** Its fields start from what the panel shows, and never from another cluster's. */
    static CommandForm formOf(OptionTable common, OptionTable all, String purpose) {
        CommandForm form = CommandForm.of(common, all)
                .forgetting(CenterOptions.OF_ONE_CATALOG.and(AlignOptions.PIXEL_SCALE))
                .preset(IMAGE, "")
                .suggesting(IMAGE, ChosenImage.choices());
        Optional<ImagePlus> clicked = ChosenImage.current().filter(AnalysisCommand::hasPoints);
        if (clicked.isEmpty()) {
            return form.introducedBy(purpose + " from a catalog of lensed images.");
        }
        PickQuads.optionsFor(clicked.get()).given().forEach((name, text) -> form.preset(OF_PANEL.named(name), text));
        // A file left over from last time must not win over the clicks in front of the user.
        return form.preset(CATALOG, "")
                .introducedBy(purpose + " from the points on " + clicked.get().getTitle()
                        + ", unless you give a catalog file.");
    }

    static Analyzed analyze(OptionValues values, Progress progress) {
        Settings settings = new Settings(values);
        ChosenImage chosen = ChosenImage.of(values.get(IMAGE));
        ChosenImage.Pairing pairing;
        if (values.isGiven(CATALOG)) {
            pairing = chosen.pair(ChosenImage.read(values.get(CATALOG), values, chosen.image())
                    .catalog());
        } else {
            pairing = chosen.withItsOwnCatalog();
            settings = PickedCatalog.withMark(chosen.image().orElseThrow(), pairing.catalog(), settings);
        }
        // Results are passed on, so they do not name the user's folders.
        Catalog shared = pairing.catalog().withSource(pairing.catalog().fileName());
        return new Analyzed(new AnalysisRequest(shared, settings, pairing.observation()).run(progress), pairing);
    }

    static void logWarnings(Analyzed analyzed) {
        analyzed.warnings()
                .forEach(warning -> FailureReporter.log(
                        "Warning for " + analyzed.report.catalog().fileName() + ": " + warning));
    }

    /** Puts the catalog on its picture, or on a blank one, and the result in the panel. Returns that picture. */
    final ImagePlus showInPanel(Analyzed analyzed, OptionValues values, Map<Layer, Boolean> layers) {
        Catalog catalog = analyzed.pairing.catalog();
        Optional<ImagePlus> picture = analyzed.observation()
                .map(Observation::image)
                // Clicks that are in no file must not give way to a catalog that is only looked at.
                .filter(image ->
                        !values.isGiven(CATALOG) || !PickSession.of(image).isUnsaved());
        ImagePlus image = picture.orElseGet(() -> BlankSky.around(catalog));
        if (picture.isEmpty()) {
            image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
            image.show();
        }
        if (values.isGiven(CATALOG)) {
            DrawnPicks.store(image, catalog);
            Map<String, String> texts = new LinkedHashMap<>(
                    kept(values, OptionTable.of(CATALOG).and(READING)).given());
            texts.put(IMAGE.name(), picture.map(ImagePlus::getTitle).orElse(ChosenImage.NONE));
            recordAlso("Import Catalog...", texts);
        } else if (PickedCatalog.stored(image).isEmpty()) {
            // The points are those of the Multi-point tool or the ROI Manager.
            PickQuads.takeSelectedPoints(image);
        }
        if (values.isGiven(AlignOptions.PIXEL_SCALE) && catalog.frame().takesScale()) {
            PickQuads.setPixelScale(image, values.text(AlignOptions.PIXEL_SCALE).orElseThrow());
        }
        PickQuads.showResult(image, kept(values, OF_PANEL), layers);
        analyzed.pairing.remarks().forEach(IJ::showStatus);
        return image;
    }

    /** Opens a map, which stands for its picture in later commands. */
    static void open(ImagePlus result, Optional<ImagePlus> picture) {
        result.setTitle(WindowManager.makeUniqueName(result.getTitle()));
        result.show();
        ChosenImage.link(result, picture);
    }

    /** An image of each source, and a table if there is more to say than they do. */
    static void openSources(List<SourceResult> results, ImagePlus picture) {
        if (results.stream()
                .anyMatch(result ->
                        result.source().map(source -> source.size().isPresent()).orElse(true))) {
            ResultsWindow.show("Sources", SourceResult.LAYOUT.table(results.stream()));
        }
        results.forEach(
                result -> result.source().ifPresent(source -> open(SourceWindow.of(source), Optional.of(picture))));
    }

    static void open(Chart chart, Optional<ImagePlus> picture) {
        Plot plot = chart.toPlot();
        plot.show();
        ChosenImage.link(plot.getImagePlus(), picture);
    }

    private static OptionValues kept(OptionValues values, OptionTable table) {
        OptionValues kept = OptionValues.NONE;
        for (Option<?> option : table.options()) {
            kept = kept.with(option, values.given().getOrDefault(option.name(), ""));
        }
        return kept;
    }

    private static boolean hasPoints(ImagePlus image) {
        try {
            return PickedCatalog.of(image).isPresent();
        } catch (FsqException unusable) {
            return true;
        }
    }
}

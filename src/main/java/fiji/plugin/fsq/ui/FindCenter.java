package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Caption;
import fiji.plugin.fsq.draw.DeltaImage;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.job.OutputFolder;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.FreeSpot;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.base.TextWindows;
import fiji.plugin.fsq.ui.base.WarningWindow;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.awt.EventQueue;
import java.awt.Window;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plugins > FSQ > Find Center...: analyzes a catalog, and shows the map, the overlay, the results and the warnings. */
public final class FindCenter extends MenuCommand {
    private static final Option<Path> CATALOG = Option.of(
            "catalog",
            "Catalog file",
            "The file of lensed images; without it, the points that were clicked or imported on the image.",
            ValueType.file());
    private static final Option<String> IMAGE = Option.of(
                    "image",
                    "Draw on image",
                    "The title of the observation to draw on, or current, or none.",
                    ValueType.text())
            .withDefault(ChosenImage.CURRENT);
    private static final Option<Boolean> SHOW_MAP = Option.of(
                    "show_map", "Show the δ map", "Opens the δ map as an image.", ValueType.flag())
            .withDefault("true");
    private static final Option<Boolean> MAP_ON_IMAGE = Option.of(
                    "map_on_image",
                    "Lay the δ map over the image",
                    "Lays the δ map, translucent, over the observation.",
                    ValueType.flag())
            .withDefault("false");
    private static final Option<Boolean> SHOW_PLOTS = Option.of(
                    "show_plots",
                    "Show the plots",
                    "Plots the quads against the Fundamental Surface, their residuals, and the subsets' centers.",
                    ValueType.flag())
            .withDefault("false");
    private static final Option<Path> OUT = Option.of(
            "out",
            "Save in folder",
            "The folder for results.csv and the catalog's files; without it nothing is saved.",
            ValueType.folder());
    private static final Option<List<Layer>> LAYERS = Option.of(
            "layers",
            "Overlay layers",
            "What the overlays show; by default all but map, and witt only with that method.",
            ValueType.choices(Layer.class));

    private static final OptionTable COMMON = OptionTable.of(CATALOG, IMAGE)
            .and(CenterOptions.COMMON)
            .and(OptionTable.of(SHOW_MAP, MAP_ON_IMAGE, SHOW_PLOTS, OUT));

    private static final OptionTable OPTIONS = OptionTable.of(
                    CATALOG, IMAGE, SHOW_MAP, MAP_ON_IMAGE, SHOW_PLOTS, OUT, LAYERS)
            .and(CenterOptions.ALL);

    public FindCenter() {
        super("Find Center...");
    }

    @Override
    protected CommandForm form() {
        CommandForm form = CommandForm.of(COMMON, OPTIONS)
                .explainedIn("figures.md")
                .forgetting(CenterOptions.OF_ONE_CATALOG)
                .preset(IMAGE, "")
                // Or the next cluster would overwrite this one's results.csv unasked.
                .preset(OUT, "")
                .suggesting(IMAGE, ChosenImage.choices())
                .suggesting(
                        CenterOptions.METHOD,
                        List.of("auto", "halos", "fsq,potential,halos", "fsq", "potential", "witt", "all"));
        Optional<ImagePlus> clicked =
                ChosenImage.of(ChosenImage.CURRENT).image().filter(FindCenter::hasPoints);
        // A file left over from last time must not win over the clicks in front of the user.
        return clicked.isPresent()
                ? form.preset(CATALOG, "")
                        .introducedBy("Finds the center from the points on "
                                + clicked.get().getTitle() + ", unless you give a catalog file.")
                : form.introducedBy("Finds a cluster's center from a catalog of its lensed images.");
    }

    private static boolean hasPoints(ImagePlus image) {
        try {
            return PickedCatalog.of(image).isPresent();
        } catch (FsqException unusable) {
            return true;
        }
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        Settings settings = new Settings(values);
        ChosenImage chosen = ChosenImage.of(values.get(IMAGE));
        ChosenImage.Pairing pairing;
        if (values.isGiven(CATALOG)) {
            pairing = chosen.pair(CatalogReader.preview(values.get(CATALOG), settings, chosen.facts())
                    .catalog());
        } else {
            pairing = chosen.withItsOwnCatalog();
            settings = PickedCatalog.withMark(chosen.image().orElseThrow(), pairing.catalog(), settings);
        }
        Report report = Analysis.run(MemberReader.addTo(pairing.catalog(), settings), settings, progress);
        boolean needsMap = values.get(SHOW_MAP) || pairing.observation().isPresent() || values.isGiven(OUT);
        Optional<DeltaMap> map = needsMap ? report.deltaMap(progress) : Optional.empty();
        values.find(OUT).ifPresent(folder -> OutputFolder.write(folder, report, map, pairing.observation(), progress));
        TextWindows windows = new TextWindows();
        ResultsWindow.append(ResultTable.of(report));
        Optional<Window> mapWindow = show(report, map, pairing.observation(), values);
        try {
            tell(report, pairing.remarks());
        } finally {
            windows.arrangeNewOnes();
            // A macro may place the window itself.
            mapWindow.filter(window -> isInteractive()).ifPresent(window -> keepInSight(window, pairing.observation()));
        }
    }

    /** Returns the δ map's window, if one was opened. */
    private static Optional<Window> show(
            Report report, Optional<DeltaMap> map, Optional<Observation> observation, OptionValues values) {
        Set<Layer> layers = new HashSet<>(values.find(LAYERS).orElse(List.copyOf(Layer.usualFor(report))));
        if (values.get(MAP_ON_IMAGE)) {
            layers.add(Layer.MAP);
        }
        observation.ifPresent(picture -> ReportOverlay.replace(
                picture.image(),
                new ReportOverlay(picture.image(), picture.locate(report.catalog())).rois(report, map, layers)));
        if (values.get(SHOW_PLOTS)) {
            for (Plot plot : ReportPlots.of(report).values()) {
                plot.show();
                ChosenImage.link(plot.getImagePlus(), observation);
            }
        }
        if (values.get(SHOW_MAP) && map.isPresent()) {
            ImagePlus image = DeltaImage.of(report, map.get(), layers);
            image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
            ChosenImage.link(image, observation);
            image.show();
            return Optional.ofNullable(image.getWindow());
        }
        return Optional.empty();
    }

    /** Later, when the other windows have their places. */
    private static void keepInSight(Window map, Optional<Observation> observation) {
        List<Window> source = observation.<Window>map(picture -> picture.image().getWindow()).stream()
                .toList();
        EventQueue.invokeLater(() -> FreeSpot.move(map, source));
    }

    private void tell(Report report, List<String> remarks) {
        List<String> warnings = Stream.concat(remarks.stream(), report.warnings().stream())
                .distinct()
                .toList();
        if (report.headline().isEmpty()) {
            throw FsqException.at(report.catalog().source(), 0, "no center was found. " + String.join(" ", warnings));
        }
        if (isInteractive()) {
            IJ.log(report.catalog().fileName() + "\n" + Caption.center(report) + "\n" + Caption.measures(report));
            report.notes().forEach(note -> IJ.log(FailureReporter.wrapped(note)));
            WarningWindow.show("Warnings for " + report.catalog().fileName(), warnings);
        }
        warnings.forEach(warning ->
                IJ.log(FailureReporter.wrapped("Warning for " + report.catalog().fileName() + ": " + warning)));
    }
}

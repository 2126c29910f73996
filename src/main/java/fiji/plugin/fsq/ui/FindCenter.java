package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.table.SuggestionTable;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.Chart;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.MapImage;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.job.batch.EarlierRun;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.batch.OutputFolder;
import fiji.plugin.fsq.job.live.DrawnReport;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PictureSources;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plugins > FSQ > Find Center...: analyzes a catalog. A person gets the result in the panel, and a macro in the Results window. */
public final class FindCenter extends AnalysisCommand {

    private static final Option<Boolean> SHOW_MAP =
            Option.flag("show_map", "Show the δ map", "The δ map opens as an image.", true);
    private static final Option<Boolean> MAP_ON_IMAGE = Option.flag(
            "map_on_image",
            "Lay the δ map over the image",
            "The δ map is laid over the observation, translucent.",
            false);
    private static final Option<Boolean> SHOW_PLOTS = Option.flag(
            "show_plots",
            "Show the plots",
            "Three plots open: the quads against the Fundamental Surface, their residuals, and the centers of the"
                    + " subsets.",
            false);
    static final Option<Boolean> SHOW_HALOS = Option.flag(
            "show_halos", "Show the table of halos", "The rows of halos.csv open in the window Halos.", false);
    private static final Option<Path> OUT = Option.of(
            "out",
            "Save in folder",
            "The result files are written to this folder. Without it nothing is saved.",
            ValueType.folder());
    private static final Option<List<Layer>> LAYERS = Option.of(
            "layers",
            "Overlay layers",
            "The overlay shows these layers. By default it shows the systems, and the centers and errors of the"
                    + " method to quote.",
            ValueType.choices(Layer.class));

    private static final OptionTable COMMON =
            OptionTable.of(CATALOG, IMAGE).and(CenterOptions.COMMON).and(SHOW_MAP, MAP_ON_IMAGE, SHOW_PLOTS, OUT);

    private static final OptionTable OPTIONS = OptionTable.of(
                    CATALOG,
                    IMAGE,
                    SHOW_MAP,
                    MAP_ON_IMAGE,
                    SHOW_PLOTS,
                    SHOW_HALOS,
                    OUT,
                    LAYERS,
                    AlignOptions.PIXEL_SCALE,
                    JobOptions.SETTINGS)
            .and(CenterOptions.ALL);

    public FindCenter() {
        super("Find Center...");
    }

    @Override
    protected CommandForm form() {
        return formOf(COMMON, OPTIONS, "Finds a cluster's centers")
                .explainedIn("results.md")
                // Or the next cluster would overwrite this one's results.csv unasked.
                .preset(OUT, "")
                .preset(JobOptions.SETTINGS, "")
                .suggesting(
                        CenterOptions.METHOD,
                        List.of("auto", "halos", "fsq,potential,halos", "fsq", "potential", "witt", "all"));
    }

    @Override
    protected void execute(OptionValues given, Progress progress) {
        OptionValues values =
                EarlierRun.in(given).map(run -> repeating(run, given)).orElse(given);
        Analyzed analyzed = analyze(values, progress);
        Report report = analyzed.report();
        boolean needsMap = values.get(SHOW_MAP) || analyzed.observation().isPresent();
        Optional<DeltaMap> map = needsMap ? report.deltaMap(progress) : Optional.empty();
        values.find(OUT)
                .ifPresent(folder -> OutputFolder.write(
                        folder, analyzed.pairing().catalog().source(), report, analyzed.observation(), progress));
        Set<Layer> layers = new HashSet<>(values.find(LAYERS).orElse(List.copyOf(Layer.usualFor(report))));
        if (values.get(MAP_ON_IMAGE)) {
            layers.add(Layer.MAP);
        }

        Optional<ImagePlus> picture = analyzed.observation().map(Observation::image);
        if (isFromMenu()) {
            requireCenter(analyzed);
            ResultsWindow.appendQuietly(ResultTable.of(report));
            Map<Layer, Boolean> chosen = Stream.of(Layer.values())
                    .filter(layer -> values.isGiven(LAYERS) || layer == Layer.MAP && values.get(MAP_ON_IMAGE))
                    .collect(Collectors.toMap(layer -> layer, layers::contains));
            picture = Optional.of(showInPanel(analyzed, values, chosen));
        } else {
            ResultsWindow.append(ResultTable.of(report));
            picture.ifPresent(new DrawnReport(report, map, layers)::showOn);
        }
        openExtras(report, map, values.isGiven(LAYERS) ? layers : Layer.ofDeltaMap(report), picture, values);
        analyzed.observation()
                .map(Observation::image)
                .ifPresent(image -> openSources(
                        PictureSources.wanted(image, report, progress).toList(), image));
        if (!isFromMenu()) {
            requireCenter(analyzed);
            logWarnings(analyzed);
        }
    }

    /** The picture is a window here, which is opened and placed already. */
    private static OptionValues repeating(EarlierRun run, OptionValues given) {
        Optional<Path> catalog =
                given.find(CATALOG).or(() -> run.wasClicked() ? Optional.empty() : Optional.of(run.catalog()));
        return run.options(CenterOptions.ALL.and(AlignOptions.PIXEL_SCALE), catalog)
                .with(CATALOG, catalog.map(Path::toString).orElse(""))
                .with(
                        IMAGE,
                        given.isGiven(IMAGE) ? given.get(IMAGE) : run.picture().orElse(ChosenImage.NONE));
    }

    private void openExtras(
            Report report,
            Optional<DeltaMap> map,
            Set<Layer> layers,
            Optional<ImagePlus> picture,
            OptionValues values) {
        if (values.get(SHOW_HALOS)) {
            ResultsWindow.show("Halos", HaloTable.of(report));
        }
        report.suggestions()
                .ifPresent(found -> ResultsWindow.show(
                        "Suggestions",
                        SuggestionTable.of(found, report.catalog().frame())));
        List<Chart> plots =
                values.get(SHOW_PLOTS) ? List.copyOf(ReportPlots.of(report).values()) : List.of();
        if (isFromMenu() && plots.size() > 1) {
            ChosenImage.link(SharedWindow.ofPlots("Plots of " + report.catalog().fileName(), plots), picture);
        } else {
            plots.forEach(plot -> open(plot, picture));
        }
        if (values.get(SHOW_MAP) && map.isPresent()) {
            // Beside the picture it may be small, and the picture shows the systems.
            Set<Layer> shown = new HashSet<>(layers);
            shown.removeIf(layer -> layer == Layer.SYSTEMS && isFromMenu() && !values.isGiven(LAYERS));
            open(MapImage.of(report, map.get(), shown), picture);
        }
    }

    private static void requireCenter(Analyzed analyzed) {
        Report report = analyzed.report();
        if (report.headline().isEmpty()) {
            throw FsqException.at(
                    report.catalog().source(), 0, "no center was found. " + String.join(" ", analyzed.warnings()));
        }
    }
}

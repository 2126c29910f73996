package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.draw.MapImage;
import fiji.plugin.fsq.draw.MassProfilePlot;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.job.live.DrawnReport;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plugins > FSQ > Show Mass...: the halo fit's maps, curves, mass profile and predicted images. */
public final class ShowMass extends AnalysisCommand {
    private static final Option<List<ModelMap>> MAPS = Option.of(
                    "maps", "Maps", "These maps open as images.", ValueType.choices(ModelMap.class))
            .withDefault("convergence");
    private static final Option<Boolean> SHOW_PROFILE = Option.flag(
            "show_profile",
            "Plot the enclosed mass",
            "The mass around each halo is plotted against radius, if the redshifts allow it to be measured.",
            false);
    private static final Option<Boolean> SHOW_TABLES =
            Option.flag("show_tables", "Show the tables", "The tables of the mass model open in windows.", false);
    private static final OptionTable COMMON = OptionTable.of(
            CATALOG,
            IMAGE,
            CenterOptions.LENS_REDSHIFT,
            CenterOptions.MEMBERS,
            CenterOptions.SOURCE_REDSHIFT,
            MAPS,
            SHOW_PROFILE,
            SHOW_TABLES);

    public ShowMass() {
        super("Show Mass...");
    }

    @Override
    protected CommandForm form() {
        List<String> maps = new ArrayList<>(ValueType.choice(ModelMap.class).choices());
        maps.addAll(List.of("magnification,magnification_error", "all"));
        return formOf(COMMON, FITTING, "Maps a cluster's mass")
                .explainedIn("mass.md")
                .suggesting(MAPS, maps);
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        Analyzed analyzed = analyze(values, progress);
        Report report = analyzed.report();
        MassModel result = analyzed.halos();
        progress.update("Mapping the mass", 0);
        Optional<ImagePlus> picture;
        if (isFromMenu()) {
            picture = Optional.of(
                    showInPanel(analyzed, values, Map.of(Layer.MASS, true, Layer.CURVES, true, Layer.MAP, false)));
        } else {
            picture = analyzed.observation().map(Observation::image);
            picture.ifPresent(new DrawnReport(report, Optional.empty(), Layer.ofModel())::showOn);
            logWarnings(analyzed);
        }
        ModelTables tables = new ModelTables(report, result);
        List<List<EnclosedMass>> profiles = tables.profiles();
        if (!result.isPhysical() && (values.get(SHOW_PROFILE) || !result.hasSourceRedshift())) {
            String lack = "The mass of " + report.catalog().fileName()
                    + " is not measured: that takes a source's redshift, the cluster's, and the size of a unit.";
            if (isFromMenu()) {
                PickQuads.remark(lack);
            } else {
                IJ.log(lack);
            }
        }
        if (values.get(SHOW_TABLES)) {
            Map<String, Table> byTitle = new LinkedHashMap<>();
            byTitle.put("Halos", HaloTable.of(report));
            byTitle.put("Predicted Images", tables.predicted());
            byTitle.put("Einstein Radius", tables.einsteinRadius());
            byTitle.put("Mass Profile", tables.profileTable(profiles));
            if (isFromMenu()) {
                SharedWindow.ofTables("Mass Tables", byTitle);
            } else {
                byTitle.forEach(ResultsWindow::show);
            }
        }
        if (values.get(SHOW_PROFILE)) {
            MassProfilePlot.of(report, profiles).ifPresent(plot -> open(plot, picture));
        }
        List<ImagePlus> maps = values.get(MAPS).stream()
                .map(map -> MapImage.of(report, result, map))
                .toList();
        if (isFromMenu() && maps.size() > 1) {
            maps.forEach(map -> ChosenImage.link(map, picture));
            SharedWindow.ofMaps(maps);
        } else {
            maps.forEach(map -> open(map, picture));
        }
    }
}

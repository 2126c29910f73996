package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.MassProfilePlot;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.halo.posterior.EnclosedMass;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.catalog.RegionWriter;
import fiji.plugin.fsq.io.fits.MapFits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of save=model. */
final class ModelFiles {
    private static final String PREDICTED = "predicted.csv";
    private static final String CURVES = "curves.reg";
    private static final String PROFILE = "mass_profile.csv";
    private static final String PROFILE_PLOT = "mass_profile.png";
    private static final String RADIUS = "einstein_radius.csv";
    private static final String SAMPLES = "samples.csv";

    static final List<String> NAMES = Stream.concat(
                    Stream.of(PREDICTED, CURVES, PROFILE, PROFILE_PLOT, RADIUS, SAMPLES),
                    Stream.of(ModelMap.values()).map(ModelFiles::nameOf))
            .toList();

    private ModelFiles() {}

    static void write(Path folder, Report report, MassModel result) {
        ModelTables tables = new ModelTables(report, result);
        CsvWriter.write(folder.resolve(PREDICTED), tables.predicted());
        for (ModelMap map : ModelMap.values()) {
            MapFits.write(folder.resolve(nameOf(map)), map, result, report.catalog());
        }
        RegionWriter.writeCurves(folder.resolve(CURVES), report.catalog(), result.maps());
        CsvWriter.write(folder.resolve(RADIUS), tables.einsteinRadius());
        CsvWriter.write(folder.resolve(SAMPLES), tables.samples());
        List<List<EnclosedMass>> profiles = tables.profiles();
        MassProfilePlot.of(report, profiles).ifPresent(plot -> {
            CsvWriter.write(folder.resolve(PROFILE), tables.profileTable(profiles));
            ReportPlots.write(folder.resolve(PROFILE_PLOT), plot);
        });
    }

    private static String nameOf(ModelMap map) {
        return Text.key(map) + ".fits";
    }
}

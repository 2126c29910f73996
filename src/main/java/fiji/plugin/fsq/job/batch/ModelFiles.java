package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ImportedHaloTable;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.analysis.table.SuggestionTable;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.MassProfilePlot;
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

    private static final String RADIUS = "einstein_radius.csv";
    private static final String SAMPLES = "samples.csv";
    private static final String FIT = "fit.csv";
    private static final String COMPONENTS = "components.csv";
    private static final String TARGETS = "targets.csv";
    private static final String SOURCE_AREA = "source_area.csv";
    private static final String IMPORTED_HALOS = "lenstool_halos.csv";
    private static final String MEMBERS = "members.csv";
    private static final String SUGGESTIONS = "suggestions.csv";

    static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            PREDICTED,
                            CURVES,
                            PROFILE,
                            RADIUS,
                            SAMPLES,
                            FIT,
                            COMPONENTS,
                            TARGETS,
                            SOURCE_AREA,
                            IMPORTED_HALOS,
                            MEMBERS,
                            SUGGESTIONS),
                    Stream.of(ModelMap.values()).map(ModelFiles::nameOf))
            .toList();

    private ModelFiles() {}

    /** They can run in any order, and at once. The maps come first. */
    static List<Runnable> jobs(Path folder, Report report, MassModel model) {
        ModelTables tables = new ModelTables(report, model);
        return List.of(
                () -> writeMaps(folder, report, model),
                () -> CsvWriter.write(folder.resolve(PREDICTED), tables.predicted()),
                () -> CsvWriter.write(folder.resolve(RADIUS), tables.einsteinRadius()),
                () -> CsvWriter.write(folder.resolve(SAMPLES), tables.samples()),
                () -> writeProfiles(folder, report, tables),
                () -> CsvWriter.write(folder.resolve(SOURCE_AREA), tables.sourceAreas()),
                () -> CsvWriter.write(folder.resolve(FIT), tables.fit()),
                () -> CsvWriter.write(folder.resolve(COMPONENTS), tables.components()),
                () -> writeIfAny(folder.resolve(IMPORTED_HALOS), ImportedHaloTable.of(report.catalog(), model)),
                () -> writeIfAny(folder.resolve(TARGETS), tables.targets()),
                () -> writeIfAny(folder.resolve(MEMBERS), tables.members()),
                () -> report.suggestions()
                        .ifPresent(found -> CsvWriter.write(
                                folder.resolve(SUGGESTIONS),
                                SuggestionTable.of(found, report.catalog().frame()))));
    }

    private static void writeIfAny(Path file, Table table) {
        if (!table.rows().isEmpty()) {
            CsvWriter.write(file, table);
        }
    }

    private static void writeMaps(Path folder, Report report, MassModel model) {
        for (ModelMap map : ModelMap.values()) {
            MapFits.write(folder.resolve(nameOf(map)), map, model, report.catalog());
        }
        RegionWriter.writeCurves(folder.resolve(CURVES), report.catalog(), model.maps());
    }

    private static void writeProfiles(Path folder, Report report, ModelTables tables) {
        List<List<EnclosedMass>> profiles = tables.profiles();
        MassProfilePlot.of(report, profiles).ifPresent(plot -> {
            CsvWriter.write(folder.resolve(PROFILE), tables.profileTable(profiles));
            new FigureFiles(folder, report).write(FigureFiles.MASS_PROFILE, plot);
        });
    }

    private static String nameOf(ModelMap map) {
        return Text.key(map) + ".fits";
    }
}

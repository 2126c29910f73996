package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.analysis.table.ModelTables;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.MassProfilePlot;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.catalog.RegionWriter;
import fiji.plugin.fsq.io.fits.MapFits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files of save=model. */
final class ModelFiles {
    private static final String CURVES = "curves.reg";

    static final List<String> NAMES = Stream.of(
                    Stream.of(CURVES),
                    Stream.of(ModelTable.values()).map(ModelFiles::nameOf),
                    Stream.of(ModelMap.values()).map(ModelFiles::nameOf))
            .flatMap(Function.identity())
            .toList();

    private ModelFiles() {}

    /** They can run in any order, and at once. The maps come first. */
    static List<Runnable> jobs(Path folder, Report report, MassModel model) {
        List<Runnable> jobs = new ArrayList<>();
        jobs.add(() -> writeMaps(folder, report, model));
        for (ModelTable table : ModelTable.values()) {
            jobs.add(
                    table == ModelTable.MASS_PROFILE
                            ? () -> writeProfiles(folder, report, model)
                            : () -> write(folder, report, table));
        }
        return jobs;
    }

    /** One without rows is left out, unless it says that a search found nothing. */
    private static void write(Path folder, Report report, ModelTable name) {
        Table table = name.of(report);
        if (!table.rows().isEmpty()
                || name == ModelTable.SUGGESTIONS && report.suggestions().isPresent()) {
            CsvWriter.write(folder.resolve(nameOf(name)), table);
        }
    }

    private static void writeMaps(Path folder, Report report, MassModel model) {
        for (ModelMap map : ModelMap.values()) {
            MapFits.write(folder.resolve(nameOf(map)), map, model, report.catalog());
        }
        RegionWriter.writeCurves(folder.resolve(CURVES), report.catalog(), model.maps());
    }

    /** The table and the plot share their masses. */
    private static void writeProfiles(Path folder, Report report, MassModel model) {
        ModelTables tables = new ModelTables(report, model);
        List<List<EnclosedMass>> profiles = tables.profiles();
        MassProfilePlot.of(report, profiles).ifPresent(plot -> {
            CsvWriter.write(folder.resolve(nameOf(ModelTable.MASS_PROFILE)), tables.profileTable(profiles));
            new FigureFiles(folder, report).write(FigureFiles.MASS_PROFILE, plot);
        });
    }

    private static String nameOf(ModelTable table) {
        return Text.key(table) + ".csv";
    }

    private static String nameOf(ModelMap map) {
        return Text.key(map) + ".fits";
    }
}

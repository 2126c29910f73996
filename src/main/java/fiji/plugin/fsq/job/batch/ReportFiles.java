package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.analysis.table.QuadTable;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.FolderUpdate;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.catalog.RegionWriter;
import fiji.plugin.fsq.io.fits.MapFits;
import fiji.plugin.fsq.io.fits.RangeFits;
import fiji.plugin.fsq.lenstool.LenstoolExport;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PictureSources;
import fiji.plugin.fsq.picture.place.Observation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of one catalog's folder. */
record ReportFiles(Report report, Optional<Observation> observation, Progress progress) {
    private static final String QUADS = "quads.csv";
    private static final String MAP = "delta.fits";
    private static final String REGIONS = "center.reg";
    private static final String RANGE = "range";

    static final List<String> NAMES = Stream.of(
                    List.of(RunRecord.FILE, QUADS, MAP, REGIONS, LenstoolExport.FOLDER, RANGE),
                    ModelFiles.NAMES,
                    FigureFiles.NAMES)
            .flatMap(List::stream)
            .toList();

    static boolean areWanted(Settings settings) {
        return settings.values().isGiven(SourceOptions.RECONSTRUCT)
                || Arrays.stream(OutputKind.values())
                        .anyMatch(output -> output != OutputKind.TABLE && settings.saves(output));
    }

    /**
     * No file of a run with another record stays in the folder, even if this run wants none there.
     *
     * @return why the Lenstool project was not saved, if it was asked for
     */
    Optional<String> write(Path folder, String source) {
        Optional<String> earlier = RunRecord.in(folder);
        if (!areWanted(report.settings()) && earlier.isEmpty()) {
            return Optional.empty();
        }
        String record = RunRecord.of(source, report, observation);
        boolean sameRun = earlier.equals(Optional.of(record));
        return new FolderUpdate(folder, folder.toAbsolutePath().resolveSibling(""))
                .write(
                        staging -> {
                            SafeFile.writeText(staging.resolve(RunRecord.FILE), record);
                            writeWanted(staging);
                            writeRange(staging);
                            writeSources(staging);
                            return exportLenstool(staging, folder);
                        },
                        name -> !sameRun && (NAMES.contains(name) || SourceFiles.isOne(name)),
                        progress);
    }

    private Optional<String> exportLenstool(Path staging, Path folder) {
        try {
            if (report.settings().saves(OutputKind.LENSTOOL)) {
                LenstoolExport project = LenstoolExport.of(report, progress);
                project.writeInto(staging.resolve(LenstoolExport.FOLDER));
                progress.log(project.summary(folder.resolve(LenstoolExport.FOLDER)));
            }
            return Optional.empty();
        } catch (FsqException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** After the other files and not beside them, since it takes much memory. */
    private void writeRange(Path folder) {
        if (report.settings().saves(OutputKind.RANGE)) {
            report.halos()
                    .ifPresentOrElse(
                            model -> new RangeFits(model, report.catalog()).writeInto(folder.resolve(RANGE), progress),
                            () -> progress.log("Warning: " + report.catalog().fileName()
                                    + " has no halo fit, so it gets no range maps."));
        }
    }

    private void writeSources(Path folder) {
        OptionValues values = report.settings().values();
        if (values.isGiven(SourceOptions.RECONSTRUCT)) {
            SourceFiles.write(
                    folder,
                    PictureSources.wanted(observation.orElseThrow().image(), report, progress),
                    values,
                    progress);
        }
    }

    private void writeWanted(Path folder) {
        Settings settings = report.settings();
        Optional<DeltaMap> map = settings.saves(OutputKind.MAP) || settings.saves(OutputKind.OVERLAY)
                ? report.deltaMap(progress)
                : Optional.empty();
        FigureFiles figures = new FigureFiles(folder, report);
        // One core makes the mass maps while another begins the figures that need none.
        List<Runnable> jobs = new ArrayList<>();
        if (settings.saves(OutputKind.MODEL) && report.halos().isPresent()) {
            jobs.addAll(ModelFiles.jobs(folder, report, report.halos().get()));
        }
        jobs.addAll(Math.min(1, jobs.size()), figures.figures(map, observation));
        if (settings.saves(OutputKind.PLOTS)) {
            jobs.add(() -> ReportPlots.of(report).forEach(figures::write));
        }
        if (settings.saves(OutputKind.QUADS)) {
            jobs.add(() -> CsvWriter.write(folder.resolve(QUADS), QuadTable.COLUMNS, QuadTable.rows(report)::forEach));
        }
        if (settings.saves(OutputKind.MAP)) {
            map.ifPresent(delta -> jobs.add(() -> MapFits.write(folder.resolve(MAP), delta, report.catalog())));
        }
        if (settings.saves(OutputKind.REGIONS) && report.headline().isPresent()) {
            jobs.add(() -> RegionWriter.write(folder.resolve(REGIONS), report));
        }
        Parallel.forEach(
                jobs.size(), "", Progress.NONE, index -> jobs.get(index).run());
    }
}

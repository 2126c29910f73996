package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.table.QuadTable;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.ReportPlots;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.KeptAside;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.ScratchFolder;
import fiji.plugin.fsq.io.catalog.RegionWriter;
import fiji.plugin.fsq.io.fits.MapFits;
import fiji.plugin.fsq.picture.place.Observation;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of one catalog's folder. */
final class ReportFiles {
    private static final String QUADS = "quads.csv";
    private static final String MAP = "delta.fits";
    private static final String REGIONS = "center.reg";
    private static final String OLD = "old-";

    static final List<String> NAMES = Stream.of(
                    List.of(RunRecord.FILE, QUADS, MAP, REGIONS), ModelFiles.NAMES, FigureFiles.NAMES)
            .flatMap(List::stream)
            .toList();

    private ReportFiles() {}

    static boolean areWanted(Settings settings) {
        return Arrays.stream(OutputKind.values())
                .anyMatch(output -> output != OutputKind.TABLE && settings.saves(output));
    }

    static boolean needMap(Settings settings) {
        return settings.saves(OutputKind.MAP) || settings.saves(OutputKind.OVERLAY);
    }

    /** All files are made aside first, so that a failure leaves the earlier ones as they were. */
    static void write(Path folder, Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        String record = RunRecord.of(report, observation);
        try (ScratchFolder scratch = ScratchFolder.in(folder.toAbsolutePath().resolveSibling(""))) {
            Path staging = Files.createDirectory(scratch.path());
            try {
                SafeFile.writeText(staging.resolve(RunRecord.FILE), record);
                writeWanted(staging, report, map, observation);
            } catch (FsqException e) {
                throw new FsqException(e.getMessage().replace(staging.toString(), folder.toString()), e);
            }
            scratch.deliver(() -> replace(folder, staging, RunRecord.in(folder).equals(Optional.of(record))));
        } catch (IOException e) {
            throw SafeFile.unwritable(folder, e);
        }
    }

    private static void writeWanted(
            Path folder, Report report, Optional<DeltaMap> map, Optional<Observation> observation) {
        Settings settings = report.settings();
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

    /** A file from a run with other settings must not stay beside the new record, so all are replaced or none. */
    private static void replace(Path folder, Path staging, boolean sameRun) throws IOException {
        Files.createDirectories(folder);
        List<String> fresh = NAMES.stream()
                .filter(name -> Files.exists(staging.resolve(name)))
                .toList();
        List<String> setAside = new ArrayList<>();
        for (String name : sameRun ? fresh : NAMES) {
            Path old = folder.resolve(name);
            try {
                if (Files.isDirectory(old)) {
                    throw new FileSystemException(name, null, "it is a folder");
                }
                if (Files.exists(old)) {
                    Files.move(old, staging.resolve(OLD + name), StandardCopyOption.ATOMIC_MOVE);
                    setAside.add(name);
                }
            } catch (FileSystemException locked) {
                for (String back : setAside) {
                    Files.move(staging.resolve(OLD + back), folder.resolve(back));
                }
                throw new KeptAside(old, Files.move(staging, SafeFile.freeName(folder, "new")), locked);
            }
        }
        for (String name : fresh) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }
}

package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.KeptAside;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.picture.place.Observation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that a run writes to: results.csv, halos.csv, and a folder of its own for each catalog. */
public final class OutputFolder {
    private static final String RESULTS = "results";
    private static final String HALOS = "halos";
    private static final int LONGEST_NAME = 60;

    private static final int LINES_LOOKED_AT = 1000;
    private static final Pattern ROW_WITH_CENTER = Pattern.compile(",(ok|warning),");

    private final Path root;
    private final Set<Path> inputs = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** Nothing will be written over the inputs. */
    OutputFolder(Path root, Collection<Path> inputs) {
        this.root = root;
        inputs.forEach(input -> real(input).ifPresent(this.inputs::add));
    }

    /** Writes one report, as a batch of one would. */
    public static void write(
            Path root, Report report, Optional<DeltaMap> map, Optional<Observation> observation, Progress progress) {
        progress.update("Writing files", 0);
        String source = report.catalog().source();
        OutputFolder output = new OutputFolder(root, realPathOf(source).stream().toList());
        output.writeTables(report.settings(), tables -> {
            ResultTable.of(report).rows().forEach(tables::addResult);
            tables.addHalos(report);
            if (ReportFiles.areWanted(report.settings())) {
                try {
                    ReportFiles.write(output.claimFor(source), report, map, observation);
                } catch (KeptAside e) {
                    tables.failures.add(e);
                }
            }
        });
    }

    /** The rows of results.csv, which go to its file at once, and those of halos.csv. */
    static final class Tables {
        private final Consumer<List<Cell>> results;
        private final List<List<Cell>> halos = new ArrayList<>();
        private final List<FsqException> failures;
        private boolean foundCenter;

        Tables(Consumer<List<Cell>> results, List<FsqException> failures) {
            this.results = results;
            this.failures = failures;
        }

        void addResult(List<Cell> row) {
            results.accept(row);
        }

        void addHalos(Report report) {
            halos.addAll(HaloTable.of(report).rows());
            foundCenter |= report.headline().isPresent();
        }
    }

    /** Runs the work, and saves its tables if the settings want them. One file that is locked does not cost the others. */
    void writeTables(Settings settings, Consumer<Tables> work) {
        List<FsqException> failures = new ArrayList<>();
        Optional<Path> results = resultsFile(settings);
        try {
            results.ifPresentOrElse(
                    file -> CsvWriter.write(file, ResultTable.columns(), csv -> {
                        Tables tables = new Tables(csv, failures);
                        work.accept(tables);
                        try {
                            finishTables(settings, tables.halos, tables.foundCenter);
                        } catch (FsqException e) {
                            failures.add(e);
                        }
                    }),
                    () -> work.accept(new Tables(row -> {}, failures)));
        } catch (KeptAside e) {
            failures.add(0, e);
        }
        if (!failures.isEmpty()) {
            throw new FsqException(
                    failures.stream().map(FsqException::getMessage).collect(Collectors.joining(" ")), failures.get(0));
        }
    }

    /** Just before results.csv is replaced: an earlier run's halos must not stay beside it. */
    private void finishTables(Settings settings, List<List<Cell>> halos, boolean foundCenter) {
        Path file = root.resolve(HALOS + ".csv");
        keepIfWorthMore(RESULTS, ResultTable.CSV_START, foundCenter);
        if (settings.fitsHalos()) {
            keepIfWorthMore(HALOS, HaloTable.CSV_START, foundCenter);
            CsvWriter.write(file, new Table(HaloTable.columns(), halos));
        } else if (!isInput(file)
                && firstLines(file).stream().limit(1).anyMatch(line -> line.startsWith(HaloTable.CSV_START))) {
            keepIfWorthMore(HALOS, HaloTable.CSV_START, false);
            try {
                Files.delete(file);
            } catch (IOException e) {
                throw SafeFile.unwritable(file, e);
            }
        }
    }

    /** Copies aside a table that is about to be replaced, if it is not ours or the new one has no center. */
    private void keepIfWorthMore(String name, String ourStart, boolean foundCenter) {
        Path table = root.resolve(name + ".csv");
        List<String> start = firstLines(table);
        boolean ours = !start.isEmpty() && start.get(0).startsWith(ourStart);
        boolean hadCenter = start.stream().anyMatch(ROW_WITH_CENTER.asPredicate());
        if (Files.isRegularFile(table) && Files.isReadable(table) && (!ours || !foundCenter && hadCenter)) {
            SafeFile.write(SafeFile.freeName(table, "earlier"), scratch -> Files.copy(table, scratch));
        }
    }

    private static List<String> firstLines(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.limit(LINES_LOOKED_AT).toList();
        } catch (IOException | UncheckedIOException locked) {
            // It cannot be replaced either, and so stays as it is.
            return List.of();
        }
    }

    private Optional<Path> resultsFile(Settings settings) {
        Path file = root.resolve(RESULTS + ".csv");
        if (!settings.saves(OutputKind.TABLE)) {
            return Optional.empty();
        }
        for (Path table : settings.fitsHalos() ? List.of(file, root.resolve(HALOS + ".csv")) : List.of(file)) {
            if (isInput(table)) {
                throw FsqException.at(
                        table.toString(),
                        0,
                        "this is an input, and the results would overwrite it. Choose another folder for out.");
            }
        }
        return Optional.of(file);
    }

    /** The catalog's file name; with a number added if another catalog, of this run or an earlier one, has that. */
    synchronized Path claimFor(String source) {
        // Without its dots, the name cannot be that of a catalog which lies in the same folder.
        String plain = source.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N}+-]+", "_");
        String name = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
        for (int number = 1; ; number++) {
            String candidate = number == 1 && !name.isEmpty() ? name : name + "_" + number;
            // Windows and macOS do not tell letter cases apart.
            String key = candidate.toLowerCase(Locale.ROOT);
            if (!taken.contains(key) && isFreeFor(root.resolve(candidate), source)) {
                taken.add(key);
                return root.resolve(candidate);
            }
        }
    }

    private boolean isFreeFor(Path folder, String source) {
        return !Files.exists(folder)
                || RunRecord.isFor(folder, source)
                        && ReportFiles.NAMES.stream().map(folder::resolve).noneMatch(this::isInput);
    }

    private boolean isInput(Path file) {
        return real(file).filter(inputs::contains).isPresent();
    }

    private static Optional<Path> real(Path file) {
        try {
            return Optional.of(file.toRealPath());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Empty if the catalog came from no file that is there. */
    static Optional<Path> realPathOf(String source) {
        try {
            return real(Path.of(source));
        } catch (InvalidPathException titleOfAnImage) {
            return Optional.empty();
        }
    }
}

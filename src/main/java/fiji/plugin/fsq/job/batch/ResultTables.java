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
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.KeptAside;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.WrittenFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** results.csv and halos.csv, which hold the rows of all catalogs of a run. */
final class ResultTables {
    static final String RESULTS = "results.csv";
    static final String HALOS = "halos.csv";

    private static final Pattern ROW_WITH_CENTER = Pattern.compile(",(ok|warning),");

    /** Takes a catalog's rows of results.csv, and its report unless it could not be analyzed. */
    @FunctionalInterface
    interface Rows {
        void add(Table results, Optional<Report> report);
    }

    private final Path root;
    private final Settings settings;
    private final Progress progress;
    private final List<List<Cell>> halos = new ArrayList<>();
    private final List<FsqException> failures = new ArrayList<>();
    private boolean foundCenter;

    /** Hashes of the earlier tables' lines, and of their first cells. */
    private final Set<Integer> earlier = new HashSet<>();

    private boolean contradicted;

    ResultTables(Path root, Settings settings, Progress progress) {
        this.root = root;
        this.settings = settings;
        this.progress = progress;
        for (String name : List.of(RESULTS, HALOS)) {
            read(
                    name,
                    lines -> earlier.addAll(lines.flatMap(line -> Stream.of(line, firstCell(line)))
                            .map(String::hashCode)
                            .toList()));
        }
    }

    /** Runs the work, and saves its rows if the settings want them. One file that is locked does not cost the other. */
    void write(Consumer<Rows> work) {
        try {
            if (settings.saves(OutputKind.TABLE)) {
                replace(work);
            } else {
                work.accept(this::compare);
                setAsideIfContradicted();
            }
        } catch (CancellationException e) {
            setAsideIfContradicted();
            throw e;
        } catch (IOException e) {
            throw SafeFile.unwritable(root, e);
        }
        if (!failures.isEmpty()) {
            throw new FsqException(
                    failures.stream().map(FsqException::getMessage).collect(Collectors.joining(" ")), failures.get(0));
        }
    }

    /** The rows of results.csv go to its scratch file at once, so that memory does not grow with them. */
    private void replace(Consumer<Rows> work) throws IOException {
        List<String> written = new ArrayList<>();
        try {
            CsvWriter.write(root.resolve(RESULTS), ResultTable.columns(), csv -> {
                work.accept((results, report) -> {
                    compare(results, report);
                    results.rows().forEach(csv);
                    report.ifPresent(found -> halos.addAll(HaloTable.of(found).rows()));
                    foundCenter |= report.flatMap(Report::headline).isPresent();
                });
                keepIfWorthMore(RESULTS);
                try {
                    replaceHalos(written);
                } catch (FsqException e) {
                    failures.add(e);
                }
            });
            written.add(RESULTS);
        } catch (KeptAside e) {
            failures.add(0, e);
        }
        WrittenFiles.in(root).add(root, written);
    }

    private void replaceHalos(List<String> written) {
        if (settings.fitsHalos()) {
            keepIfWorthMore(HALOS);
            CsvWriter.write(root.resolve(HALOS), new Table(HaloTable.columns(), halos));
            written.add(HALOS);
        } else {
            setAside(HALOS, HaloTable.CSV_START);
        }
    }

    private void compare(Table results, Optional<Report> report) {
        if (report.isPresent()
                && earlier.contains(firstCell(line(results.rows().get(0))).hashCode())) {
            contradicted |= Stream.concat(results.rows().stream(), HaloTable.of(report.get()).rows().stream())
                    .anyMatch(row -> !earlier.contains(line(row).hashCode()));
        }
    }

    /** Without new tables, the earlier ones stay unless they say something else of a catalog of this run. */
    private void setAsideIfContradicted() {
        if (contradicted) {
            setAside(RESULTS, ResultTable.CSV_START);
            setAside(HALOS, HaloTable.CSV_START);
        }
    }

    /** Copies a table that is about to be replaced, if somebody changed it or the new one has no center. */
    private void keepIfWorthMore(String name) {
        Path table = root.resolve(name);
        try {
            if (Files.isRegularFile(table)
                    && Files.isReadable(table)
                    && (WrittenFiles.in(root).isChanged(name)
                            || !foundCenter && read(name, lines -> lines.anyMatch(ROW_WITH_CENTER.asPredicate())))) {
                Path kept = SafeFile.freeName(table, SafeFile.EARLIER);
                SafeFile.write(kept, scratch -> Files.copy(table, scratch));
                progress.log("The earlier " + name + " is kept as " + kept + ".");
            }
        } catch (IOException locked) {
            throw SafeFile.unreadable(table, locked);
        }
    }

    /** Renames a table of ours that is outdated. */
    private void setAside(String name, String ourStart) {
        if (read(name, lines -> lines.limit(1).anyMatch(line -> line.startsWith(ourStart)))) {
            OutputFolder.setAside(root.resolve(name), progress);
        }
    }

    /** False if there is no such table. */
    private boolean read(String name, Predicate<Stream<String>> test) {
        try (BufferedReader table = new BufferedReader(
                new InputStreamReader(Files.newInputStream(root.resolve(name)), StandardCharsets.UTF_8))) {
            return test.test(table.lines());
        } catch (IOException | UncheckedIOException absentOrLocked) {
            return false;
        }
    }

    private static String line(List<Cell> row) {
        return CsvWriter.line(row).stripTrailing();
    }

    private static String firstCell(String line) {
        return line.split(",", 2)[0];
    }
}

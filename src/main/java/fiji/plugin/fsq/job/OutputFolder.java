package fiji.plugin.fsq.job;

import fiji.plugin.fsq.analysis.Output;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.io.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The folder that a run writes to: results.csv, and a folder of its own for each catalog. */
public final class OutputFolder {
    private static final int LONGEST_NAME = 60;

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
        OutputFolder output = new OutputFolder(root, pathOf(source).stream().toList());
        Optional<Path> results = output.resultsFile(report.settings());
        if (ReportFiles.areWanted(report.settings())) {
            ReportFiles.write(output.claimFor(source), report, map, observation);
        }
        results.ifPresent(file -> CsvWriter.write(file, ResultTable.of(report)));
    }

    Optional<Path> resultsFile(Settings settings) {
        Path file = root.resolve("results.csv");
        if (!settings.saves(Output.TABLE)) {
            return Optional.empty();
        }
        if (isInput(file)) {
            throw FsqException.at(
                    file.toString(),
                    0,
                    "this is an input, and the results would overwrite it. Choose another folder for out.");
        }
        return Optional.of(file);
    }

    /** The catalog's file name; with a number added if another catalog, of this run or an earlier one, has that. */
    Path claimFor(String source) {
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

    private static Optional<Path> pathOf(String source) {
        try {
            return Optional.of(Path.of(source));
        } catch (InvalidPathException titleOfAnImage) {
            return Optional.empty();
        }
    }
}

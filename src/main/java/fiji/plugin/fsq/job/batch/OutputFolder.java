package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.io.KeptAside;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.picture.place.Observation;
import java.io.IOException;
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

/** The folder that a run writes to, through any door: its tables, and a folder of its own for each catalog. */
public final class OutputFolder {
    private static final int LONGEST_NAME = 60;

    /**
     * A catalog's folder, which need not exist.
     *
     * @param source the catalog's path, or the title of the picture that it was clicked on
     */
    record Claim(String source, Path folder, boolean numbered) {}

    private final Path root;
    private final Settings settings;
    private final Set<Path> inputs = new HashSet<>();
    private final Set<String> taken = new HashSet<>();

    /** Nothing will be written over the inputs. */
    OutputFolder(Path root, Settings settings, Collection<Path> inputs) {
        this.root = root;
        this.settings = settings;
        inputs.forEach(input -> real(input).ifPresent(this.inputs::add));
    }

    /** Writes one report, as a batch of one would. Its catalog came from this path, or from a picture of this title. */
    public static void write(
            Path root, String source, Report report, Optional<Observation> observation, Progress progress) {
        progress.update("Writing files", 0);
        List<Path> inputs = new ArrayList<>(listsOf(report.settings()));
        realPathOf(source).ifPresent(inputs::add);
        OutputFolder output = new OutputFolder(root, report.settings(), inputs);
        List<String> problems = new ArrayList<>();
        output.writeTables(progress, rows -> {
            output.save(output.claimFor(source), report, observation, progress).ifPresent(problems::add);
            rows.add(ResultTable.of(report), Optional.of(report));
        });
        if (!problems.isEmpty()) {
            throw new FsqException(problems.get(0));
        }
    }

    /** The files of members, of targets, of parts and of the PSF that a run reads. */
    static List<Path> listsOf(Settings settings) {
        List<Path> files = new ArrayList<>();
        for (Option<?> option : CenterOptions.ALL.options()) {
            settings.values().find(option).flatMap(OptionFiles::fileIn).ifPresent(files::add);
        }
        return files;
    }

    void writeTables(Progress progress, Consumer<ResultTables.Rows> work) {
        for (String table : List.of(ResultTables.RESULTS, ResultTables.HALOS)) {
            if (settings.saves(OutputKind.TABLE) && holdsInput(root.resolve(table))) {
                throw FsqException.at(
                        root.resolve(table).toString(),
                        0,
                        "this is an input, and the results would overwrite it. Choose another folder for out.");
            }
        }
        new ResultTables(root, settings, progress).write(work);
    }

    /** Returns why some of its files are not in their place, if so. The others stand without them. */
    Optional<String> save(Claim claim, Report report, Optional<Observation> observation, Progress progress) {
        try {
            if (claim.numbered() && ReportFiles.areWanted(settings)) {
                progress.log(claim.source() + ": the folder of its name is in use, so its files are in "
                        + claim.folder() + ".");
            }
            return new ReportFiles(report, observation, progress).write(claim.folder(), claim.source());
        } catch (KeptAside e) {
            return Optional.of(e.getMessage());
        }
    }

    /** An earlier run's files must not stand beside the row that says that their catalog failed. */
    void markFailed(Claim claim, Progress progress) {
        if (settings.saves(OutputKind.TABLE) && RunRecord.isIn(claim.folder()) && !holdsInput(claim.folder())) {
            setAside(claim.folder(), progress);
        }
    }

    static void setAside(Path outdated, Progress progress) {
        try {
            Path kept = Files.move(outdated, SafeFile.freeName(outdated, SafeFile.EARLIER));
            progress.log(outdated + " is from an earlier run, and is now " + kept.getFileName() + ".");
        } catch (IOException locked) {
            progress.log("Warning: " + outdated + " is from an earlier run, but cannot be renamed: "
                    + SafeFile.reason(locked) + ".");
        }
    }

    /** The catalog's file name; with a number added if another catalog, of this run or an earlier one, has that. */
    synchronized Claim claimFor(String source) {
        // Without its dots, the name cannot be that of a catalog which lies in the same folder.
        String plain = source.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N}+-]+", "_");
        String name = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
        for (int number = 1; ; number++) {
            String candidate = number == 1 && !name.isEmpty() ? name : name + "_" + number;
            // Windows and macOS do not tell letter cases apart.
            String key = candidate.toLowerCase(Locale.ROOT);
            if (!taken.contains(key) && isFreeFor(root.resolve(candidate), source)) {
                taken.add(key);
                return new Claim(source, root.resolve(candidate), number > 1);
            }
        }
    }

    private boolean isFreeFor(Path folder, String source) {
        return !Files.exists(folder)
                || RunRecord.isFor(folder, source)
                        && ReportFiles.NAMES.stream().map(folder::resolve).noneMatch(this::holdsInput);
    }

    private boolean holdsInput(Path place) {
        return real(place)
                .filter(known -> inputs.stream().anyMatch(input -> input.startsWith(known)))
                .isPresent();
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

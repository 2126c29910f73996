package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.table.SeveralClusters;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.place.Observation;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs many catalogs on all cores into one results.csv. A bad file gets an error row, and the rest go on. */
public final class Batch {
    /** What a catalog's map and figures can take. Fewer threads are better than none that finishes. */
    private static final long BYTES_PER_THREAD = 96L << 20;

    /** Only so many results wait for an earlier one, so memory does not grow with the batch. */
    private static final int AHEAD_PER_THREAD = 4;

    /**
     * What became of one catalog: its rows of results.csv, and its report unless it could not be analyzed.
     *
     * @param failure why it could not, or why its files are not in their place
     */
    public record Item(Table rows, Optional<Report> report, Optional<Observation> picture, Optional<String> failure) {
        public Status status() {
            if (report.isEmpty() || failure.isPresent()) {
                return Status.ERROR;
            }
            return report.get().results().stream()
                    .map(MethodResult::status)
                    .max(Comparator.naturalOrder())
                    .orElse(Status.ERROR);
        }

        /** Why there is no center, or its files are not in their place, with the catalog's name. */
        public String problem() {
            return failure.orElse(
                    report.map(found -> found.catalog().source() + ": ").orElse("")
                            + rows.cell(0, "message").text());
        }
    }

    /** How many catalogs ended each way. */
    public record Tally(int ok, int warned, int failed) {
        Tally plus(Status status) {
            return new Tally(
                    ok + (status == Status.OK ? 1 : 0),
                    warned + (status == Status.WARNING ? 1 : 0),
                    failed + (status == Status.ERROR ? 1 : 0));
        }

        public boolean anyCenter() {
            return ok + warned > 0;
        }

        public String summary() {
            return Text.format(
                    "%s: %d ok, %d with warnings, %d failed.",
                    Text.count(ok + warned + failed, "catalog"), ok, warned, failed);
        }
    }

    private final List<Path> catalogs;
    private final CenterJob job;
    private final Optional<OutputFolder> output;
    private final SharedNames names;
    private final Progress progress;
    private volatile int finished;
    private volatile boolean stopped;
    private Tally tally = new Tally(0, 0, 0);

    private Batch(List<Path> catalogs, CenterJob job, Progress progress) {
        List<Path> inputs = new ArrayList<>(catalogs);
        job.values().find(JobOptions.IMAGE).ifPresent(inputs::add);
        inputs.addAll(OutputFolder.listsOf(job.settings()));
        this.catalogs = catalogs;
        this.job = job;
        this.progress = progress;
        output = job.values().find(JobOptions.OUT).map(root -> new OutputFolder(root, job.settings(), inputs));
        names = new SharedNames(inputs);
    }

    /**
     * Takes the options of {@link CenterOptions} and {@link JobOptions}. Without {@code out}, nothing
     * is written.
     *
     * @param listener hears of each catalog in order, on the calling thread
     */
    public static Tally run(List<Path> catalogs, OptionValues values, Progress progress, Consumer<Item> listener) {
        OptionValues all = catalogs.isEmpty() ? values : EarlierRun.completed(values, catalogs.get(0));
        Batch batch = new Batch(catalogs, CenterJob.of(all, progress), progress);
        batch.output.ifPresentOrElse(
                folder -> folder.writeTables(
                        progress, rows -> batch.runAll(listener.andThen(item -> rows.add(item.rows(), item.report())))),
                () -> batch.runAll(listener));
        return batch.tally;
    }

    private void runAll(Consumer<Item> listener) {
        int threads = threads();
        String suffix = job.values()
                .find(CenterOptions.CLUSTER)
                .map(CatalogReader::suffix)
                .orElse("");
        ExecutorService pool = Parallel.pool(threads);
        Deque<CompletableFuture<List<Item>>> running = new ArrayDeque<>();
        try {
            for (int next = 0; finished < catalogs.size(); ) {
                while (next < catalogs.size() && running.size() < threads * AHEAD_PER_THREAD) {
                    Path file = catalogs.get(next++);

                    Optional<OutputFolder.Claim> folder = claimFolder(file + suffix);
                    running.add(CompletableFuture.supplyAsync(() -> runFile(file, folder), pool));
                }
                for (Item item : running.remove().join()) {
                    tally = tally.plus(item.status());
                    listener.accept(item);
                }
                finished = next - running.size();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            stopped = true;
            // Nothing may still be writing when the caller goes on.
            running.forEach(work -> work.exceptionally(canceled -> null).join());
            pool.shutdown();
        }
    }

    private Optional<OutputFolder.Claim> claimFolder(String source) {
        return output.map(root -> root.claimFor(source));
    }

    /** An observation is aligned for one catalog at a time. */
    private int threads() {
        Runtime runtime = Runtime.getRuntime();
        long affordable = Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD);
        return job.observation().isPresent() ? 1 : (int) Math.max(1, Math.min(affordable, catalogs.size()));
    }

    /** A table of several clusters gives an item for each. */
    private List<Item> runFile(Path file, Optional<OutputFolder.Claim> folder) {
        try {
            return List.of(runOne(job, file, folder));
        } catch (SeveralClusters several) {
            return several.names().stream()
                    .map(name -> runOne(
                            new CenterJob(job.values().with(CenterOptions.CLUSTER, name), job.observation()),
                            file,
                            claimFolder(file + CatalogReader.suffix(name))))
                    .toList();
        }
    }

    private Item runOne(CenterJob one, Path file, Optional<OutputFolder.Claim> folder) {
        Progress shared = new SharedProgress();
        shared.update("Reading", 0);
        try {
            Report report = one.analyze(file, names.of(file), shared);
            return new Item(
                    ResultTable.of(report),
                    Optional.of(report),
                    one.picture(),
                    folder.flatMap(claim -> output.orElseThrow().save(claim, report, one.picture(), shared)));
        } catch (CancellationException | UsageException | SeveralClusters e) {
            throw e;
        } catch (FsqException e) {
            return failure(file, folder, e.getMessage());
        } catch (OutOfMemoryError e) {
            return failure(file, folder, "there is not enough memory. Give Java more (-Xmx), or choose a larger step.");
        } catch (RuntimeException e) {
            return failure(file, folder, FsqException.fault(e));
        }
    }

    private Item failure(Path file, Optional<OutputFolder.Claim> folder, String problem) {
        folder.ifPresent(claim -> output.orElseThrow().markFailed(claim, progress));
        String name = names.of(file);
        String place = Stream.of(file.toString(), name)
                .filter(problem::startsWith)
                .findFirst()
                .orElse("");
        String message = file + (place.isEmpty() ? ": " : "") + problem.substring(place.length());
        return new Item(
                ResultTable.ofFailure(name, job.settings(), names.in(message)),
                Optional.empty(),
                Optional.empty(),
                Optional.of(message));
    }

    /** One catalog shows its stages; of many, only the count means anything. */
    private final class SharedProgress implements Progress {
        @Override
        public void update(String stage, double fraction) {
            if (stopped) {
                throw new CancellationException();
            }
            if (catalogs.size() == 1) {
                progress.update(stage, fraction);
            } else {
                int done = finished;
                progress.update("Catalog " + (done + 1) + " of " + catalogs.size(), (double) done / catalogs.size());
            }
        }

        @Override
        public void log(String line) {
            progress.log(line);
        }
    }
}

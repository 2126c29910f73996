package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.FolderUpdate;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.WrittenFiles;
import fiji.plugin.fsq.job.live.MockPicture;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.simulation.TruthTable;
import fiji.plugin.fsq.simulation.render.Exposure;
import fiji.plugin.fsq.simulation.render.MockFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Simulates clusters on all cores and writes their files. */
public final class SimulateJob {
    private static final String TRUTH = "truth.csv";
    private static final Pattern CLUSTER_FILE = Pattern.compile(
            "cluster(_\\d{4,})?(\\.(ims|csv|mas|fits|png)|_(sky|members)\\.csv|_(red|green|blue)\\.fits)");

    private SimulateJob() {}

    /**
     * Takes the options of {@link SimulationOptions}. The files appear together at the end, so a failure or a kill
     * cannot leave new catalogs beside an old truth.
     *
     * @return a sentence for the user, with the solver's misses
     */
    public static String run(OptionValues options, Path outDir, Progress progress) {
        try {
            requireOurs(outDir);
        } catch (IOException e) {
            throw SafeFile.unwritable(outDir, e);
        }
        Table truth = new FolderUpdate(outDir, outDir)
                .write(staging -> writeAll(options, staging, progress), CLUSTER_FILE.asMatchPredicate(), progress);
        return summary(truth, outDir);
    }

    private static void requireOurs(Path outDir) throws IOException {
        List<String> clusterFiles = WrittenFiles.namesIn(Files.createDirectories(outDir)).stream()
                .filter(CLUSTER_FILE.asMatchPredicate())
                .toList();
        Path truth = outDir.resolve(TRUTH);
        boolean hasTruth = Files.exists(truth);
        boolean ours =
                hasTruth && Files.readString(truth, StandardCharsets.ISO_8859_1).contains("solver_misses");
        if (!ours && (hasTruth || !clusterFiles.isEmpty())) {
            throw FsqException.at(
                    outDir.toString(),
                    0,
                    "it holds " + (hasTruth ? TRUTH : clusterFiles.get(0))
                            + ", which is not from an earlier simulation and could be overwritten. Choose another folder.");
        }
    }

    private static Table writeAll(OptionValues options, Path folder, Progress progress) {
        int count = options.get(SimulationOptions.COUNT);

        AtomicInteger done = new AtomicInteger();
        Progress overall = count == 1
                ? progress
                : (stage, fraction) -> progress.update("Simulating clusters", (double) done.get() / count);
        List<Integer> indexes = IntStream.range(0, count).boxed().toList();
        List<Table> truths = Parallel.map(indexes, "", Progress.NONE, index -> {
            MockCluster cluster = MockCluster.simulate(options, index, overall);
            write(cluster, folder, overall);
            done.incrementAndGet();
            return TruthTable.of(cluster);
        });
        Table truth = new Table(
                truths.get(0).columns(),
                truths.stream().map(table -> table.rows().get(0)).toList());
        CsvWriter.write(folder.resolve(TRUTH), truth);
        return truth;
    }

    private static void write(MockCluster cluster, Path folder, Progress progress) {
        String name = cluster.name();
        MockFiles.writeCatalog(folder, cluster);
        if (!cluster.mass().members().isEmpty()) {
            MockFiles.writeMembers(folder.resolve(name + "_members.csv"), cluster);
        }
        MockFiles.writeMas(folder.resolve(name + ".mas"), cluster);
        if (cluster.options().get(SimulationOptions.IMAGES)) {
            Exposure exposure = Exposure.of(cluster, progress);
            MockFiles.writeFits(folder, cluster, exposure);
            MockPicture.writePng(folder.resolve(name + ".png"), exposure);
            MockFiles.writeSkyCatalog(folder.resolve(name + "_sky.csv"), cluster);
        }
    }

    private static String summary(Table truth, Path outDir) {
        return Text.format(
                "Wrote %s and %s to %s. Of %s solved, %d had an image missing%s.",
                Text.count(truth.rows().size(), "cluster"),
                TRUTH,
                outDir,
                Text.count(sum(truth, "sources_solved"), "source"),
                sum(truth, "solver_misses"),
                sum(truth, "solver_misses") > 0 ? " and were left out" : "");
    }

    private static long sum(Table truth, String column) {
        return IntStream.range(0, truth.rows().size())
                .mapToLong(row -> Long.parseLong(truth.cell(row, column).text()))
                .sum();
    }
}

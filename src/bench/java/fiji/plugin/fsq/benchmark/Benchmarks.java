package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.base.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the tables of docs/performance.md. */
public final class Benchmarks {
    private static final Path SCRATCH = Path.of("target", "benchmark");
    private static final String OUT = SCRATCH.resolve("out").toString();

    private final Map<String, Double> warm = new HashMap<>();

    private Benchmarks() throws RunnerException {
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(Warm.class.getName())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            warm.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
    }

    public static void main(String[] args) throws RunnerException, IOException {
        Benchmarks benchmarks = new Benchmarks();
        benchmarks.printSpeed();
        if (!List.of(args).contains("--speed")) {
            printGrowthWithQuads();
            printGrowthWithCatalogs();
        }
    }

    private void printSpeed() {
        System.out.println("| work | seconds | times faster than the plain map | target |\n| --- | --: | --: | --: |");
        row("the plain δ map", warm.get("plainMap"), "");
        row("that map, tuned and warm", warm.get("tunedMap"), "120");
        row(
                "that map as a whole command",
                Command.medianSeconds(
                        "center",
                        Inputs.THREE_HUNDRED_QUADS.toString(),
                        "--method",
                        "fsq",
                        "--radius",
                        "250",
                        "--step",
                        "0.5",
                        "--save",
                        "map",
                        "--out",
                        OUT),
                "20");
        row(
                "all 100 mocks, center and errors, as one command",
                Command.medianSeconds(
                        "center",
                        Inputs.MOCKS.toString(),
                        "--filter",
                        "*.ims*",
                        "--method",
                        "fsq",
                        "--save",
                        "table",
                        "--out",
                        OUT),
                "8");
        row("one live update of Pick Quads, 13 quads", warm.get("liveUpdate"), "1,000");
        row("one simulated cluster, 300 quads and 50 subhalos", warm.get("simulatedCluster"), "20");
    }

    private void row(String work, double seconds, String target) {
        System.out.println(Text.format(
                "| %s | %s | %,.1f | %s |",
                work, Text.significant(seconds, 3), warm.get("plainMap") / seconds, target));
    }

    private static void printGrowthWithQuads() {
        System.out.println("\n| quads | seconds | least heap, MB |\n| --: | --: | --: |");
        for (int quads : List.of(500, 5000, 50_000)) {
            String folder = SCRATCH.resolve("quads" + quads).toString();
            Command.seconds("-Xmx2g", "simulate", "--quads", "" + quads, "--out", folder);
            String[] command = {"center", folder + "/cluster.ims", "--save", "table,quads", "--out", OUT};
            System.out.println(Text.format(
                    "| %,d | %.1f | %d |",
                    quads, Command.seconds("-Xmx256m", command), Command.leastHeapMegabytes(command)));
        }
    }

    private static void printGrowthWithCatalogs() throws IOException {
        System.out.println("\n| catalogs of 300 quads | seconds | least heap, MB |\n| --: | --: | --: |");
        for (int catalogs : List.of(10, 100, 1000)) {
            Path folder = Files.createDirectories(SCRATCH.resolve("catalogs" + catalogs));
            for (int i = 0; i < catalogs; i++) {
                Files.copy(Inputs.THREE_HUNDRED_QUADS, folder.resolve(i + ".ims"), StandardCopyOption.REPLACE_EXISTING);
            }
            String[] command = {"center", folder.toString(), "--method", "fsq", "--save", "table", "--out", OUT};
            System.out.println(Text.format(
                    "| %,d | %.1f | %d |",
                    catalogs, Command.seconds("-Xmx256m", command), Command.leastHeapMegabytes(command)));
        }
    }
}

package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.base.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the tables of docs/performance.md. */
public final class Benchmarks {
    private static final Path SCRATCH = Path.of("target", "benchmark");
    private static final String OUT = SCRATCH.resolve("out").toString();

    private static final Path RELEASE = SCRATCH.resolve("1.2.0").resolve(Command.LAUNCHER);
    private static final int COMMAND_RUNS = 9;

    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        List<String> flags = List.of(args);
        printAgainstRelease();
        if (!flags.contains("--commands")) {
            printSpeed();
            printLight();
        }
        if (flags.isEmpty()) {
            printGrowthWithQuads();
            printGrowthWithCatalogs();
        }
    }

    private static void printAgainstRelease() {
        System.out.println("| command | seconds | 1.2.0, seconds | ratio | at most |\n| --- | --: | --: | --: | --: |");
        String macs0416 = Inputs.MERGER + " --lens-redshift " + Inputs.MERGER_REDSHIFT;
        String withMembers = macs0416 + " --members " + Inputs.MERGER_MEMBERS;
        String halosTable = " --method halos --save table";
        inTurn("MACS0416 with members, `--method halos --save table`", "1.3", withMembers + halosTable);
        inTurn("MACS0416 with members, all files", "1.3", withMembers);
        inTurn(
                "Webb's picture of SMACS0723, `--members picture --suggest`",
                "1.0",
                Inputs.ON_WEBBS_PICTURE + " --members picture --suggest");
        inTurn("MACS0416, `--sample-count 5000`", "0.6", macs0416 + " --sample-count 5000");
        inTurn("the halos of a simulated merger with 1,002 images", "2.5", Inputs.THOUSAND_IMAGES + halosTable);
    }

    /** In turn, so that a drift of the machine's speed hits both releases alike. The first run of each is not timed. */
    private static void inTurn(String work, String target, String arguments) {
        String[] command = ("center " + arguments + " --out " + OUT).split(" ");
        double[] ours = new double[1 + COMMAND_RUNS];
        double[] released = new double[ours.length];
        for (int run = 0; run < ours.length; run++) {
            released[run] = Command.secondsBy(RELEASE, command);
            ours[run] = Command.secondsBy(Command.LAUNCHER, command);
        }
        double median = StatUtils.percentile(ours, 1, COMMAND_RUNS, 50);
        double releasedMedian = StatUtils.percentile(released, 1, COMMAND_RUNS, 50);
        System.out.println(Text.format(
                "| %s | %.2f | %.2f | %.2f | %s |", work, median, releasedMedian, median / releasedMedian, target));
    }

    private static void printSpeed() {
        System.out.println(
                "\n| work | seconds | plain map, seconds | times faster | target |\n| --- | --: | --: | --: | --: |");
        // Neither the yardstick nor the launcher is timed on its first run.
        new PlainMap().secondsForPart(0, COMMAND_RUNS);
        Command.seconds("-Xmx256m", "center", Inputs.THREE_HUNDRED_QUADS.toString(), "--save", "table", "--out", OUT);
        row("the δ map, warm", "120", 1, () -> jmhSeconds("tunedMap"));
        row(
                "that map as a whole command",
                "18",
                COMMAND_RUNS,
                () -> fsqSeconds(Inputs.THREE_HUNDRED_QUADS, "--radius 250 --step 0.5 --save map"));
        row(
                "all 100 mocks, center and errors, as one command",
                "7.2",
                COMMAND_RUNS,
                () -> fsqSeconds(Inputs.MOCKS, "--filter *.ims* --save table"));
        row("one live update of Pick Quads, 13 quads", "1,000", 1, () -> jmhSeconds("liveUpdate"));
        row("one simulated cluster, 300 quads and 50 subhalos", "20", 1, () -> jmhSeconds("simulatedCluster"));
        row(
                "the halos of MACS0416 as a whole command, by `java -jar`",
                "9",
                COMMAND_RUNS,
                () -> Command.secondsOfJar(
                        "center",
                        Inputs.MERGER.toString(),
                        "--lens-redshift",
                        Inputs.MERGER_REDSHIFT,
                        "--method",
                        "halos",
                        "--save",
                        "table",
                        "--out",
                        OUT));
        row("that fit, warm", "50", 1, () -> jmhSeconds("fit"));
        row("a refit after one image is dragged", "200", 1, () -> jmhSeconds("refit"));
        row("its predictions, curves and seven maps of 512²", "30", 1, () -> jmhSeconds("predictionsAndMaps"));
        row("one selected system's prediction", "500", 1, () -> jmhSeconds("oneSystem"));
        row("one repaint of a 6,000² color mosaic with 400 images", "", 1, () -> jmhSeconds("pan"));
    }

    private static void printLight() {
        System.out.println(
                "\n| on a real picture, warm | seconds | over the halo fit of MACS0416 | at most |\n| --- | --: | --: | --: |");
        double fit = jmhSeconds("fit");
        overTheFit("members from Webb's picture", jmhSeconds("members"), fit, 5);
        overTheFit("a refit and Suggest Systems on it", jmhSeconds("suggestions"), fit, 10);
        overTheFit("the source of its system 2", jmhSeconds("usualSource"), fit, 3);
        overTheFit("the source of MACS0138's giant arc", jmhSeconds("giantArc"), fit, 10);
    }

    private static void overTheFit(String work, double seconds, double fit, int target) {
        System.out.println(Text.format("| %s | %.2f | %.1f | %d |", work, seconds, seconds / fit, target));
    }

    /** A shared machine's speed drifts, so each row has a plain map of its own, timed around its runs. */
    private static void row(String work, String target, int runs, DoubleSupplier run) {
        PlainMap yardstick = new PlainMap();
        double plain = yardstick.secondsForPart(runs, runs + 1);
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = run.getAsDouble();
            plain += yardstick.secondsForPart(i, runs + 1);
        }
        double median = StatUtils.percentile(seconds, 50);
        System.out.println(Text.format(
                "| %s | %s | %.1f | %,.1f | %s |", work, Text.significant(median, 3), plain, plain / median, target));
    }

    private static double fsqSeconds(Path input, String options) {
        return Command.seconds(
                "-Xmx256m",
                Stream.concat(
                                Stream.of("center", input.toString(), "--method", "fsq", "--out", OUT),
                                Stream.of(options.split(" ")))
                        .toArray(String[]::new));
    }

    private static double jmhSeconds(String method) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(Warm.class.getName() + "\\w*\\." + method + "$")
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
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

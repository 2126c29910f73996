package fiji.plugin.fsq.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Whole runs of the command line, from the start of the process to its end. */
final class Command {

    private static final List<Integer> HEAPS_MB = List.of(8, 11, 16, 23, 32, 45, 64, 91, 128, 181, 256);

    static final Path LAUNCHER = Path.of(".", "fsq");

    private Command() {}

    /** The smallest heap, in steps of a factor √2, in which the command succeeds. */
    static int leastHeapMegabytes(String... arguments) {
        int fails = -1;
        int works = HEAPS_MB.size() - 1;
        while (works - fails > 1) {
            int trial = (fails + works) / 2;
            if (run(launcher("-Xmx" + HEAPS_MB.get(trial) + "m", arguments)) == 0) {
                works = trial;
            } else {
                fails = trial;
            }
        }
        return HEAPS_MB.get(works);
    }

    static double seconds(String heap, String... arguments) {
        return seconds(launcher(heap, arguments));
    }

    /** With no flag at all, as Fiji's users get it. */
    static double secondsOfJar(String... arguments) {
        return seconds(process(List.of("java", "-jar", "target/fsq-cli.jar"), arguments));
    }

    static double secondsBy(Path launcher, String... arguments) {
        return seconds(process(List.of(launcher.toString()), arguments));
    }

    private static ProcessBuilder process(List<String> program, String... arguments) {
        return new ProcessBuilder(
                Stream.concat(program.stream(), Stream.of(arguments)).toList());
    }

    private static double seconds(ProcessBuilder command) {
        long start = System.nanoTime();
        if (run(command) != 0) {
            throw new IllegalStateException(String.join(" ", command.command()) + " failed.");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static ProcessBuilder launcher(String heap, String... arguments) {
        ProcessBuilder builder = process(List.of(LAUNCHER.toString()), arguments);
        builder.environment().put("JAVA_OPTS", heap);
        return builder;
    }

    private static int run(ProcessBuilder command) {
        try {
            return command.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

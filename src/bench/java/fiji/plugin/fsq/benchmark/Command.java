package fiji.plugin.fsq.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Whole runs of {@code ./fsq}, from the start of the process to its end, under -Xmx256m. */
final class Command {

    private static final List<Integer> HEAPS_MB = List.of(8, 11, 16, 23, 32, 45, 64, 91, 128, 181, 256);

    private Command() {}

    /** The smallest heap, in steps of a factor √2, in which the command succeeds. */
    static int leastHeapMegabytes(String... arguments) {
        int fails = -1;
        int works = HEAPS_MB.size() - 1;
        while (works - fails > 1) {
            int trial = (fails + works) / 2;
            if (run("-Xmx" + HEAPS_MB.get(trial) + "m", arguments) == 0) {
                works = trial;
            } else {
                fails = trial;
            }
        }
        return HEAPS_MB.get(works);
    }

    static double seconds(String heap, String... arguments) {
        long start = System.nanoTime();
        if (run(heap, arguments) != 0) {
            throw new IllegalStateException("./fsq " + String.join(" ", arguments) + " failed.");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static int run(String heap, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("./fsq"), Stream.of(arguments)).toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", heap);
        try {
            return builder.start().waitFor();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

package fiji.plugin.fsq.testing;

import java.nio.file.Path;
import java.util.List;

/** Options for a JVM that a test starts, and that lives for seconds. They change no result. */
public final class QuickJvm {
    /**
     * Left to itself, the optimizing compiler takes nearly half of such a run's CPU time. It pays only in the numerical loops, so the
     * directives keep it to those. Java would announce them on the output that the tests read.
     */
    public static final List<String> OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:CompilerDirectivesFile="
                    + Path.of("src", "test", "resources", "compiler-directives.json")
                            .toAbsolutePath(),
            "-XX:-DisplayVMOutput");

    private QuickJvm() {}
}

package fiji.plugin.fsq.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A display has one pointer and one keyboard, so the tests' JVMs take turns on it. If FSQ_SECOND_DISPLAY names another X display, two
 * can play at once.
 */
final class Displays {
    private static final long RETRY_MILLIS = 100;

    private Displays() {}

    /** Waits for a free display, and keeps it during the work, which gets the environment variables that select it. */
    static <T> T onAFreeOne(Function<Map<String, String>, T> work) {
        boolean needsX = System.getProperty("os.name").startsWith("Linux");
        assumeTrue(!needsX || !variable("DISPLAY").isEmpty(), "there is no display");
        List<Map<String, String>> displays = new ArrayList<>(List.of(Map.of()));
        if (!variable("FSQ_SECOND_DISPLAY").isEmpty()) {
            displays.add(Map.of("DISPLAY", variable("FSQ_SECOND_DISPLAY")));
        }
        // Byte n of this file is the lock of display n. Closing the file frees it.
        try (FileChannel locks = FileChannel.open(
                Path.of("target", "displays.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            while (true) {
                for (int display = 0; display < displays.size(); display++) {
                    if (locks.tryLock(display, 1, false) != null) {
                        return work.apply(displays.get(display));
                    }
                }
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}

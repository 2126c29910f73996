package fiji.plugin.fsq.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** A hidden file, or a folder of files, for work in progress. It is removed when closed, and on Ctrl+C. */
public final class ScratchFolder implements AutoCloseable {
    /** Moves finished files to their places. */
    @FunctionalInterface
    public interface Delivery {
        void run() throws IOException;
    }

    private final Path path;
    private final Thread onExit = new Thread(this::removeAtExit, "FSQ clean-up");
    private boolean removed;

    private ScratchFolder(Path path) {
        this.path = path;
    }

    /** A free name in this folder, which is made if need be. */
    public static ScratchFolder in(Path folder) throws IOException {
        // Not createTempFile, whose files only their owner can read.
        ScratchFolder scratch = new ScratchFolder(folder.resolve(
                ".fsq-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part"));
        try {
            Runtime.getRuntime().addShutdownHook(scratch.onExit);
        } catch (IllegalStateException exiting) {
            throw new CancellationException();
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            scratch.close();
            throw e;
        }
        return scratch;
    }

    public Path path() {
        return path;
    }

    /** Ctrl+C waits for a delivery that has begun, so that it cannot leave half of it. */
    public synchronized void deliver(Delivery delivery) throws IOException {
        if (removed) {
            throw new CancellationException();
        }
        delivery.run();
    }

    @Override
    public void close() throws IOException {
        try {
            remove();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException exiting) {
                // The hook is running, and finds nothing left to do.
            }
        }
    }

    private synchronized void remove() throws IOException {
        removed = true;
        if (Files.exists(path)) {
            try (Stream<Path> entries = Files.walk(path)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }

    private void removeAtExit() {
        try {
            remove();
        } catch (IOException | UncheckedIOException stillInUse) {
            // Nobody is left to tell, and a hidden file harms no later run.
        }
    }
}

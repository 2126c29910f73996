package fiji.plugin.fsq.base;

/**
 * Hears from long work, on any thread. To cancel the work, throw a {@link java.util.concurrent.CancellationException}
 * from {@link #update}.
 */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, fraction) -> {};

    /** The named stage is this far done, from 0 to 1. */
    void update(String stage, double fraction);

    /** A line for the log. The steps of an analysis are sent only with the option {@code verbose}. */
    default void log(String line) {}
}

package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Results go to one stream; progress, warnings and errors go to the other. */
final class Console implements Progress {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String CLEAR_LINE = "\r" + " ".repeat(60) + "\r";

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean isTerminal;
    private long drawnAt = System.nanoTime();
    private boolean progressShows;

    Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
        this.out = out;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    static Console ofSystem() {
        // A pipe or a file gets UTF-8, unless Java was told otherwise.
        Charset charset = Optional.ofNullable(System.console())
                .map(console -> console.charset())
                .or(() -> Stream.of("stdout.encoding", "sun.stdout.encoding")
                        .map(System::getProperty)
                        .filter(Objects::nonNull)
                        .filter(Charset::isSupported)
                        .findFirst()
                        .map(Charset::forName))
                .orElse(StandardCharsets.UTF_8);
        return new Console(
                new PrintWriter(new PlainWords(System.out, charset), true),
                new PrintWriter(new PlainWords(System.err, charset), true),
                System.console() != null);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    synchronized void print(String line) {
        clearProgress();
        out.println(line);
    }

    @Override
    public synchronized void log(String line) {
        clearProgress();
        err.println(line);
    }

    @Override
    public void update(String stage, double fraction) {
        if (isTerminal) {
            draw(stage, fraction);
        }
    }

    private synchronized void draw(String stage, double fraction) {
        if (System.nanoTime() - drawnAt > REDRAW_NANOS) {
            drawnAt = System.nanoTime();
            progressShows = true;
            err.print(Text.format("%s%s: %.0f%%", CLEAR_LINE, stage, 100 * fraction));
            err.flush();
        }
    }

    private void clearProgress() {
        if (progressShows) {
            progressShows = false;
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}

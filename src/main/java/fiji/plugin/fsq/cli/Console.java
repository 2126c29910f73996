package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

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
        // UTF-8 whatever the locale claims, since δ and ″ are in nearly every message; Windows means what it says.
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        Charset charset = windows && System.console() != null ? System.console().charset() : StandardCharsets.UTF_8;
        return new Console(
                new PrintWriter(new OutputStreamWriter(System.out, charset), true),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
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

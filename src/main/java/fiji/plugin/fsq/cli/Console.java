package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results go to one stream; progress, warnings and errors go to the other. */
final class Console implements Progress {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String CLEAR_LINE = "\r" + " ".repeat(60) + "\r";

    /** For a console whose character set lacks these signs. */
    private static final Map<Character, String> WORDS = Stream.of(
                    "δ=delta|″= arcsec|′= arcmin|×=x|±=+/-|°= deg|σ=sigma|θ=theta|κ=kappa|−=-|–=-|…=...|²=^2|·=*|☉=sun"
                            .split("\\|"))
            .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(2)));

    private final PrintWriter out;
    private final PrintWriter err;
    private final CharsetEncoder encoder;
    private final boolean isTerminal;
    private long drawnAt = System.nanoTime();
    private boolean progressShows;

    Console(OutputStream out, OutputStream err, Charset charset, boolean isTerminal) {
        this.out = new PrintWriter(out, true, charset);
        this.err = new PrintWriter(err, true, charset);
        encoder = charset.newEncoder();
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
        return new Console(System.out, System.err, charset, System.console() != null);
    }

    synchronized void print(String line) {
        clearProgress();
        out.println(plain(line));
    }

    @Override
    public synchronized void log(String line) {
        clearProgress();
        err.println(plain(line));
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
            err.print(Text.format("%s%s: %.0f%%", CLEAR_LINE, plain(stage), 100 * fraction));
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

    private String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (char sign : text.toCharArray()) {
            plain.append(WORDS.containsKey(sign) && !encoder.canEncode(sign) ? WORDS.get(sign) : sign);
        }
        return plain.toString();
    }
}

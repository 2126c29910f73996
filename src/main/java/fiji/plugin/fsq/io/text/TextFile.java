package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Lazy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.ReaderFactory;

/** A file's lines. They are decoded anew on each pass, so that only the bytes are held. */
public record TextFile(String source, Supplier<Stream<TextLine>> lines, Lazy<FileHead> start)
        implements Iterable<TextLine> {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final Pattern LINE = Pattern.compile("(?s)(?=.)[^\r\n]*(?:\r\n?|\n)?");

    /** The longest line with its end. No match goes further, so that an endless line is never held. */
    private static final int HORIZON = CatalogLimit.LINE.most() + 2;

    private static final Pattern INVISIBLE = Pattern.compile("[[^\t -~]&&[\\p{Z}\\p{Cc}\\p{Cf}]]");

    private TextFile(String source, Supplier<Stream<TextLine>> lines) {
        this(source, lines, new Lazy<>(() -> FileHead.of(lines.get()::iterator)));
    }

    public static TextFile of(String source, String text) {
        return new TextFile(source, () -> linesOf(source, new StringReader(text)));
    }

    public static TextFile decoded(String source, byte[] bytes) {
        return new TextFile(source, () -> {
            try {
                return linesOf(source, ReaderFactory.createBufferedReader(bytes, WINDOWS));
            } catch (IOException | IllegalArgumentException e) {
                throw new FsqException(source + ": its encoding cannot be read. Save it as UTF-8.", e);
            }
        });
    }

    @Override
    public Iterator<TextLine> iterator() {
        return stream().iterator();
    }

    /** The same file, as a filter of its lines makes it. */
    public TextFile through(UnaryOperator<Stream<TextLine>> filter) {
        return new TextFile(source, () -> filter.apply(stream()));
    }

    public Stream<TextLine> stream() {
        return lines.get();
    }

    public FileHead head() {
        return start.get();
    }

    public FsqException error(String problem) {
        return FsqException.at(source, 0, problem);
    }

    private static Stream<TextLine> linesOf(String source, Reader reader) {
        Scanner scanner = new Scanner(reader);
        AtomicInteger number = new AtomicInteger();
        return Stream.generate(() -> scanner.findWithinHorizon(LINE, HORIZON))
                .takeWhile(Objects::nonNull)
                .map(raw -> line(source, number.incrementAndGet(), raw));
    }

    /** Without its end, and without the invisible characters that editors and web pages leave. */
    private static TextLine line(String source, int number, String raw) {
        int end = raw.endsWith("\r\n") ? 2 : raw.endsWith("\n") || raw.endsWith("\r") ? 1 : 0;
        String text = raw.substring(0, raw.length() - end);
        if (text.indexOf(0) >= 0) {
            throw FsqException.at(
                    source,
                    number,
                    "this line holds binary data, or UTF-16 without a byte-order mark. If the file is text, save it as UTF-8.");
        }
        CatalogLimit.LINE.check(text.length(), source, number);

        return new TextLine(source, number, visible(text), end > 0);
    }

    private static String visible(String text) {
        // Nearly every line is plain ASCII, which is far quicker to see than that the pattern fails at each character.
        if (TextLine.consistsOf(text, letter -> letter >= ' ' && letter <= '~' || letter == '\t')) {
            return text;
        }
        return INVISIBLE
                .matcher(text)
                .replaceAll(found -> Character.getType(found.group().codePointAt(0)) == Character.FORMAT ? "" : " ");
    }
}

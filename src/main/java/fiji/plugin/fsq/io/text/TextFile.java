package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A file's lines in any common encoding. They are decoded anew on each pass, so that only the bytes are held. */
public record TextFile(String source, Iterable<TextLine> lines, boolean encodingGuessed) implements Iterable<TextLine> {

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Up to this share of faulty bytes, a file is UTF-8 with something pasted in. */
    private static final double STRAY_SHARE = 0.2;

    public static TextFile of(String source, String text) {
        return new TextFile(source, () -> new LineIterator(source, new StringReader(text)), false);
    }

    public static TextFile decoded(String source, byte[] bytes) {
        Optional<Charset> wide = wideCharset(bytes);
        double faulty = wide.isPresent() ? 0 : faultyShareAsUtf8(bytes);
        Charset charset = wide.orElse(faulty > STRAY_SHARE ? WINDOWS : StandardCharsets.UTF_8);
        return new TextFile(
                source,
                () -> new LineIterator(source, new InputStreamReader(new ByteArrayInputStream(bytes), charset)),
                faulty > 0);
    }

    @Override
    public Iterator<TextLine> iterator() {
        return lines.iterator();
    }

    /** The same file, as a filter of its lines makes it. */
    public TextFile through(UnaryOperator<Iterator<TextLine>> filter) {
        return new TextFile(source, () -> filter.apply(iterator()), encodingGuessed);
    }

    public Stream<TextLine> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    public FsqException error(String problem) {
        return FsqException.at(source, 0, problem);
    }

    /** By the byte-order mark or, without one, by the zero bytes in the first two characters. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Of the bytes that are not ASCII. */
    private static double faultyShareAsUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        int faulty = 0;
        CoderResult result = CoderResult.OVERFLOW;
        while (!result.isUnderflow()) {
            result = decoder.decode(input, scratch.clear(), true);
            if (result.isError()) {
                faulty += result.length();
                input.position(input.position() + result.length());
            }
        }
        return faulty == 0
                ? 0
                : (double) faulty
                        / IntStream.range(0, bytes.length)
                                .filter(i -> bytes[i] < 0)
                                .count();
    }
}

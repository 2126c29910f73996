package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.function.UnaryOperator;

/** A text file in UTF-8 with Unix line ends and no blank lines, however it was saved. Each line is mended on the way. */
final class RecodedLines extends InputStream {
    private final Iterator<String> lines;
    private ByteBuffer line = ByteBuffer.allocate(0);

    RecodedLines(TextFile file, UnaryOperator<String> mend) {
        lines = file.stream()
                .map(TextLine::text)
                .filter(text -> !text.isBlank())
                .map(mend)
                .iterator();
    }

    @Override
    public int read() {
        if (!line.hasRemaining() && lines.hasNext()) {
            line = StandardCharsets.UTF_8.encode(lines.next() + "\n");
        }
        return line.hasRemaining() ? Byte.toUnsignedInt(line.get()) : -1;
    }
}

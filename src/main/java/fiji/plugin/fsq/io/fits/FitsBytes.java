package fiji.plugin.fsq.io.fits;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A file's bytes by position, gzipped or not. Going back in a gzipped file starts it again, so read forward. */
final class FitsBytes implements Closeable {
    private static final int GZIP_BUFFER = 1 << 16;

    private final Path file;
    private final boolean gzipped;
    private InputStream stream = InputStream.nullInputStream();
    private long position = Long.MAX_VALUE;

    private FitsBytes(Path file, boolean gzipped) {
        this.file = file;
        this.gzipped = gzipped;
    }

    static FitsBytes of(Path file) throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            return new FitsBytes(file, (start.read() | start.read() << 8) == GZIPInputStream.GZIP_MAGIC);
        }
    }

    /** @throws EOFException if the file ends sooner */
    ByteBuffer read(long start, int length) throws IOException {
        if (start < position) {
            stream.close();
            stream = Files.newInputStream(file);
            if (gzipped) {
                stream = new GZIPInputStream(stream, GZIP_BUFFER);
            }
            position = 0;
        }
        long gap = start - position;
        position = Long.MAX_VALUE;
        skip(gap);
        byte[] bytes = length <= GZIP_BUFFER ? new byte[length] : stream.readNBytes(length);
        if ((length <= GZIP_BUFFER ? stream.readNBytes(bytes, 0, length) : bytes.length) < length) {
            throw new EOFException();
        }
        position = start + length;
        return ByteBuffer.wrap(bytes);
    }

    /** The stream's own skip inflates only 512 bytes at a time. */
    private void skip(long count) throws IOException {
        if (!gzipped) {
            stream.skipNBytes(count);
            return;
        }
        byte[] discarded = new byte[(int) Math.min(count, GZIP_BUFFER)];
        for (long left = count; left > 0; left -= discarded.length) {
            if (stream.readNBytes(discarded, 0, (int) Math.min(left, discarded.length)) == 0) {
                throw new EOFException();
            }
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}

package fiji.plugin.fsq.io.fits;

import java.io.ByteArrayInputStream;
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

    private static final long UNOPENED = Long.MAX_VALUE;

    private final Opening file;
    private final boolean gzipped;
    private InputStream stream = InputStream.nullInputStream();
    private long position = UNOPENED;

    @FunctionalInterface
    private interface Opening {
        InputStream open() throws IOException;
    }

    private FitsBytes(Opening file, boolean gzipped) {
        this.file = file;
        this.gzipped = gzipped;
    }

    static FitsBytes of(Path file) throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            return new FitsBytes(
                    () -> Files.newInputStream(file), (start.read() | start.read() << 8) == GZIPInputStream.GZIP_MAGIC);
        }
    }

    static FitsBytes of(byte[] content) {
        return new FitsBytes(() -> new ByteArrayInputStream(content), false);
    }

    /** After a read that met the end: false if the gzip stream broke off. */
    boolean endsCleanly() throws IOException {
        try {
            return position != UNOPENED && stream.read() < 0;
        } catch (EOFException brokenOff) {
            return false;
        }
    }

    /** @throws EOFException if the file ends sooner */
    ByteBuffer read(long start, int length) throws IOException {
        if (start < position) {
            stream.close();
            stream = file.open();
            if (gzipped) {
                stream = new GZIPInputStream(stream, GZIP_BUFFER);
            }
            position = 0;
        }
        skip(start - position);
        byte[] bytes = stream.readNBytes(length);
        if (bytes.length < length) {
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

package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.SafeFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file's content, unpacked if it is gzipped, and no larger than {@link CatalogLimits} allow. */
public record FileBytes(String source, byte[] bytes) {
    private static final int HEAD_BYTES = 512;

    /** What is wanted, such as "a catalog", goes into the message for a file of another kind. */
    public static FileBytes read(Path file, String wanted) {
        String source = file.toString();
        if (Files.isDirectory(file)) {
            throw FsqException.at(source, 0, "this is a folder, not " + wanted + ". Give a file's name.");
        }
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                InputStream stream = unpacked(packed)) {
            byte[] head = stream.readNBytes(HEAD_BYTES);
            ForeignFile.refuse(source, head, wanted);
            // A pipe has no size, nor has what a gzip stream holds, so the read is bounded as well.
            byte[] rest = Files.size(file) > CatalogLimits.FILE_BYTES
                    ? new byte[0]
                    : stream.readNBytes(CatalogLimits.FILE_BYTES + 1 - head.length);
            if (Math.max(Files.size(file), head.length + rest.length) > CatalogLimits.FILE_BYTES) {
                throw FsqException.at(
                        source,
                        0,
                        "the file is larger than " + CatalogLimits.FILE_MEGABYTES + " MB, which is the limit for "
                                + wanted + ". Check that it is the right file, or make it smaller.");
            }
            return new FileBytes(
                    source,
                    ByteBuffer.allocate(head.length + rest.length)
                            .put(head)
                            .put(rest)
                            .array());
        } catch (EOFException | ZipException e) {
            throw new FsqException(source + ": this gzip archive is damaged or cut short. Copy it again.", e);
        } catch (IOException e) {
            throw SafeFile.unreadable(file, e);
        }
    }

    private static InputStream unpacked(InputStream stream) throws IOException {
        stream.mark(2);
        boolean gzipped = (stream.read() | stream.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        stream.reset();
        return gzipped ? new GZIPInputStream(stream) : stream;
    }

    public boolean isFits() {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1)
                .startsWith("SIMPLE  =");
    }

    public TextFile text() {
        return TextFile.decoded(source, bytes);
    }
}

package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.SafeFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file's content, unpacked if it is gzipped, and not too large for memory. */
public record FileBytes(String source, byte[] bytes) {
    public static final int MOST_BYTES = 48 << 20;

    private static final int HEAD_BYTES = 512;

    /** What is wanted, such as "a catalog", goes into the message for a file of another kind. */
    public static FileBytes read(Path file, String wanted) {
        String source = file.toString();
        if (Files.isDirectory(file)) {
            throw FsqException.at(source, 0, "this is a folder, not " + wanted + ". Give a file's name.");
        }
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                InputStream stream = unpacked(packed)) {
            FileBytes content = new FileBytes(source, stream.readNBytes(MOST_BYTES + 1));
            ForeignFile.refuse(source, content.start(), wanted);
            if (content.bytes.length > MOST_BYTES) {
                throw FsqException.at(
                        source,
                        0,
                        "the file is larger than " + (MOST_BYTES >> 20) + " MB, which is the limit for " + wanted
                                + ". Check that it is the right file, or make it smaller.");
            }
            return content;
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
        return start().startsWith("SIMPLE  =");
    }

    private String start() {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    public TextFile text() {
        return TextFile.decoded(source, bytes);
    }
}

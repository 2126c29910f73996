package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.io.SafeFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes an opaque picture whole or not at all. ImageIO's writer takes several times as long, for a larger file. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS = 8;
    private static final byte TRUE_COLOR = 2;
    private static final byte MINUS_THE_ROW_ABOVE = 2;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Makes a chunk of each piece of the compressed rows. */
    private static final class DataChunks extends OutputStream {
        private final DataOutputStream out;

        DataChunks(DataOutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single});
        }

        @Override
        public void write(byte[] data, int from, int length) throws IOException {
            writeChunk(out, "IDAT", data, from, length);
        }
    }

    private Png() {}

    /** The picture is a whole one of {@link BufferedImage#TYPE_INT_RGB}. */
    public static void write(Path file, BufferedImage picture) {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(picture.getWidth())
                .putInt(picture.getHeight())
                .put(BITS)
                .put(TRUE_COLOR)
                .array();
        SafeFile.write(file, scratch -> {
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(scratch)))) {
                out.writeLong(SIGNATURE);
                writeChunk(out, "IHDR", header, 0, header.length);
                writeRows(out, picture);
                writeChunk(out, "IEND", header, 0, 0);
            }
        });
    }

    private static void writeRows(DataOutputStream out, BufferedImage picture) throws IOException {
        int width = picture.getWidth();
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        int[] above = new int[width];
        byte[] line = new byte[1 + 3 * width];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream zip = new DeflaterOutputStream(new DataChunks(out), deflater, BUFFER_BYTES)) {
            for (int y = 0; y < picture.getHeight(); y++) {
                filter(pixels, y * width, above, line);
                zip.write(line);
                System.arraycopy(pixels, y * width, above, 0, width);
            }
        } finally {
            deflater.end();
        }
    }

    private static void filter(int[] pixels, int start, int[] above, byte[] line) {
        line[0] = MINUS_THE_ROW_ABOVE;
        for (int x = 0; x < above.length; x++) {
            int own = pixels[start + x];
            line[3 * x + 1] = (byte) ((own >> 16) - (above[x] >> 16));
            line[3 * x + 2] = (byte) ((own >> 8) - (above[x] >> 8));
            line[3 * x + 3] = (byte) (own - above[x]);
        }
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data, int from, int length)
            throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data, from, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, from, length);
        out.writeInt((int) checksum.getValue());
    }
}

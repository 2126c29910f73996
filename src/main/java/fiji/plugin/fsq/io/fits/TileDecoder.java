package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.sky.HeaderValues;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.GZIPInputStream;
import nom.tam.fits.compression.algorithm.hcompress.HCompressor.IntHCompressor;
import nom.tam.fits.compression.algorithm.hcompress.HCompressorOption;
import nom.tam.fits.compression.algorithm.quant.RandomSequence;
import nom.tam.fits.compression.algorithm.rice.RiceCompressOption;
import nom.tam.fits.compression.algorithm.rice.RiceCompressor;
import nom.tam.fits.compression.algorithm.rice.RiceCompressor.IntRiceCompressor;

/**
 * Turns one compressed tile into true values, with nom-tam-fits's codecs. Its own readers will not do: one needs the whole
 * image in memory, and the other leaves the dither in quantized values.
 */
final class TileDecoder {
    /** What SUBTRACTIVE_DITHER_2 stores for an exact zero. */
    private static final int EXACT_ZERO = Integer.MIN_VALUE + 2;

    private static final int DITHER_STARTS = 500;
    private static final int UNSIGNED_ZERO = 32_768;

    /** Held here, or it would be collected and forget its level. Its one warning is an error of ours. */
    private static final Logger RICE_LOG = Logger.getLogger(RiceCompressor.class.getName());

    static {
        RICE_LOG.setLevel(Level.SEVERE);
    }

    private final TileTable table;
    private final HeaderValues cards;
    private final PixelCoding coding;

    TileDecoder(TileTable table, Hdu hdu) {
        this.table = table;
        cards = hdu.header().cards();
        coding = PixelCoding.of(hdu);
        if (table.has("NULL_PIXEL_MASK")) {
            throw new FsqException(
                    "its blank pixels are kept in a mask, which is not supported. Unpack it with funpack");
        }
    }

    double[] decode(int tile, int width, int height) throws IOException {
        double[] values = new double[Math.multiplyExact(width, height)];
        Optional<ByteBuffer> compressed = table.data(tile, "COMPRESSED_DATA");
        if (compressed.isEmpty()) {
            // A tile that could not be quantized is kept as it was.
            Optional<ByteBuffer> gzipped = table.data(tile, "GZIP_COMPRESSED_DATA");
            coding.decode(
                    gzipped.isPresent()
                            ? inflate(gzipped.get(), values.length)
                            : table.data(tile, "UNCOMPRESSED_DATA").orElseThrow(),
                    values);
            return values;
        }
        boolean quantized = coding.bitpix() < 0 && (table.has("ZSCALE") || cards.has("ZSCALE"));
        ByteBuffer stored = expand(compressed.get(), width, height);
        int bits = stored.remaining() / values.length * Byte.SIZE;
        if (quantized) {
            dequantize(tile, stored.asIntBuffer(), values);
        } else {
            new PixelCoding(coding.bitpix() < 0 ? -bits : bits, coding.scale(), coding.zero(), coding.blank())
                    .decode(stored, values);
        }
        return values;
    }

    /** The stored numbers, big-endian, all of one size. */
    private ByteBuffer expand(ByteBuffer compressed, int width, int height) throws IOException {
        int count = width * height;
        IntBuffer integers = IntBuffer.allocate(count);
        switch (cards.text("ZCMPTYPE")) {
            case "NOCOMPRESS" -> {
                return compressed;
            }
            case "GZIP_1" -> {
                return inflate(compressed, count);
            }
            case "GZIP_2" -> {
                return unshuffle(inflate(compressed, count), count);
            }
            case "RICE_1", "RICE_ONE" -> {
                int size = parameter("BYTEPIX", Integer.BYTES);
                new IntRiceCompressor(new RiceCompressOption()
                                .setBlockSize(parameter("BLOCKSIZE", 32))
                                .setBytePix(size))
                        .decompress(compressed, integers);
                if (compressed.remaining() > 1) {
                    throw new IllegalStateException("a tile ends too soon");
                }
                return packed(integers, size);
            }
            case "HCOMPRESS_1" ->
                new IntHCompressor(new HCompressorOption()
                                .setSmooth(parameter("SMOOTH", 0) != 0)
                                .setTileWidth(width)
                                .setTileHeight(height))
                        .decompress(compressed, integers);
            case "PLIO_1" ->
                new PlioDecoder(integers, coding.zero() == UNSIGNED_ZERO ? UNSIGNED_ZERO : 0).decode(compressed);
            default -> throw new FsqException("its compression, " + cards.text("ZCMPTYPE") + ", is not supported");
        }
        if (coding.bitpix() == Byte.SIZE || coding.bitpix() == Short.SIZE) {
            // Lossy compression overshoots at the ends of the range.
            int least = coding.bitpix() == Byte.SIZE ? 0 : Short.MIN_VALUE;
            int most = least + (1 << coding.bitpix()) - 1;
            Arrays.setAll(integers.array(), i -> Math.max(least, Math.min(most, integers.get(i))));
        }
        return packed(integers, Integer.BYTES);
    }

    /** As CFITSIO does it, which the FITS standard describes in its section 10.2. */
    private void dequantize(int tile, IntBuffer stored, double[] values) {
        double scale = perTile(tile, "ZSCALE", 1);
        double zero = perTile(tile, "ZZERO", 0);
        double blank = perTile(tile, "ZBLANK", Double.NaN);
        boolean dithered = cards.text("ZQUANTIZ").startsWith("SUBTRACTIVE_DITHER");
        boolean keepsZero = cards.text("ZQUANTIZ").equals("SUBTRACTIVE_DITHER_2");
        int seed = tile + (int) cards.number("ZDITHER0", 1) - 1;
        int next = RandomSequence.length();
        for (int i = 0; i < values.length; i++) {
            if (next == RandomSequence.length()) {
                next = (int) (RandomSequence.get(Math.floorMod(seed++, RandomSequence.length())) * DITHER_STARTS);
            }
            double dither = dithered ? 0.5 - (float) RandomSequence.get(next++) : 0;
            int level = stored.get(i);
            double value = keepsZero && level == EXACT_ZERO ? 0 : (level + dither) * scale + zero;
            values[i] = level == blank ? Double.NaN : coding.ofReal(value);
        }
    }

    private double perTile(int tile, String name, double absent) {
        return table.number(tile, name).orElseGet(() -> cards.number(name, absent));
    }

    private int parameter(String name, int absent) {
        for (int i = 1; cards.has("ZNAME" + i); i++) {
            if (cards.text("ZNAME" + i).equals(name)) {
                String key = "ZVAL" + i;
                return switch (cards.text(key)) {
                    case "T" -> 1;
                    case "F" -> 0;
                    default -> (int) cards.number(key);
                };
            }
        }
        return absent;
    }

    private static ByteBuffer packed(IntBuffer integers, int size) {
        ByteBuffer bytes = ByteBuffer.allocate(integers.capacity() * size);
        for (int value : integers.array()) {
            for (int shift = Byte.SIZE * (size - 1); shift >= 0; shift -= Byte.SIZE) {
                bytes.put((byte) ((long) value >> shift));
            }
        }
        return bytes.flip();
    }

    private static ByteBuffer inflate(ByteBuffer gzipped, int count) throws IOException {
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(gzipped.array()))) {
            byte[] bytes = stream.readNBytes(Math.multiplyExact(Double.BYTES, count) + 1);
            if (bytes.length % count != 0 || Integer.bitCount(bytes.length / count) != 1) {
                throw new IllegalStateException("a tile has the wrong size");
            }
            return ByteBuffer.wrap(bytes);
        }
    }

    /** GZIP_2 stores every number's first byte, then every second byte, and so on. */
    private static ByteBuffer unshuffle(ByteBuffer shuffled, int count) {
        int size = shuffled.remaining() / count;
        byte[] bytes = new byte[shuffled.remaining()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = shuffled.get(i % size * count + i / size);
        }
        return ByteBuffer.wrap(bytes);
    }
}

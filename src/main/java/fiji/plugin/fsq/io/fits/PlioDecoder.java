package fiji.plugin.fsq.io.fits;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import nom.tam.fits.compression.algorithm.plio.PLIOCompress;

/** nom-tam-fits's own decoder cuts each value to 16 bits. */
final class PlioDecoder extends PLIOCompress {
    private final IntBuffer values;
    private final int offset;

    /** PLIO holds no negative numbers, so CFITSIO adds an offset to unsigned 16-bit data. */
    PlioDecoder(IntBuffer values, int offset) {
        this.values = values;
        this.offset = offset;
    }

    void decode(ByteBuffer compressed) {
        decompress(compressed.asShortBuffer(), values.limit());
    }

    @Override
    protected void put(int index, int pixel) {
        values.put(index, pixel - offset);
    }

    @Override
    protected int nextPixel() {
        return values.get() + offset;
    }
}

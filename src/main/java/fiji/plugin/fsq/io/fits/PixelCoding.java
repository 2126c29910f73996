package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.sky.HeaderValues;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalLong;

/** How stored numbers become true values: BITPIX, BSCALE, BZERO and BLANK. */
record PixelCoding(int bitpix, double scale, double zero, OptionalLong blank) {
    static PixelCoding of(Hdu hdu) {
        if (!List.of(8, 16, 32, 64, -32, -64).contains(hdu.bitpix())) {
            throw new FsqException("its header is damaged: BITPIX is " + hdu.bitpix());
        }
        HeaderValues cards = hdu.header().cards();
        String blank = cards.text(hdu.isTiled() && cards.has("ZBLANK") ? "ZBLANK" : "BLANK");
        return new PixelCoding(
                hdu.bitpix(),
                cards.number("BSCALE", 1),
                cards.number("BZERO", 0),
                blank.matches("[+-]?\\d+") ? OptionalLong.of(new BigDecimal(blank).longValue()) : OptionalLong.empty());
    }

    int bytesPerPixel() {
        return Math.abs(bitpix) / Byte.SIZE;
    }

    void decode(ByteBuffer stored, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (bitpix) {
                case 8 -> ofInteger(Byte.toUnsignedInt(stored.get()));
                case 16 -> ofInteger(stored.getShort());
                case 32 -> ofInteger(stored.getInt());
                case 64 -> ofInteger(stored.getLong());
                case -32 -> ofReal(stored.getFloat());
                default -> ofReal(stored.getDouble());
            };
        }
    }

    double ofInteger(long stored) {
        if (blank.isPresent() && stored == blank.getAsLong()) {
            return Double.NaN;
        }
        // Unsigned 64-bit integers: adding 2^63 as a double would round small values away.
        return zero == 0x1p63 && scale == 1 && stored < 0 ? stored - Long.MIN_VALUE : ofReal(stored);
    }

    double ofReal(double stored) {
        return zero + scale * stored;
    }
}

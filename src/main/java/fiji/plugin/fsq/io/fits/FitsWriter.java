package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.sky.Wcs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nom.tam.fits.FitsUtil;
import nom.tam.fits.Header;
import nom.tam.fits.header.Bitpix;
import nom.tam.fits.header.Standard;
import nom.tam.util.FitsOutputStream;

/** Writes a 32-bit floating-point image. The header has no date, so the same input gives the same bytes. */
public final class FitsWriter {
    private FitsWriter() {}

    public static void write(Path file, Raster raster, Optional<Wcs> wcs, List<FitsCard> extraCards) {
        Header header = new Header();
        header.addValue(Standard.SIMPLE, true);
        header.addLine(Bitpix.FLOAT.getHeaderCard());
        header.addValue(Standard.NAXIS, 2);
        header.addValue(Standard.NAXIS1, raster.width());
        header.addValue(Standard.NAXIS2, raster.height());
        wcs.map(FitsCard::of).orElse(List.of()).forEach(card -> header.addLine(card.card()));
        extraCards.forEach(card -> header.addLine(card.card()));
        SafeFile.write(file, scratch -> {
            // As bytes, because nom-tam-fits turns a failed write into an unchecked exception.
            try (OutputStream out = Files.newOutputStream(scratch)) {
                out.write(bytesOf(header));
                writePixels(raster, out);
            }
        });
    }

    private static byte[] bytesOf(Header header) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (FitsOutputStream out = new FitsOutputStream(bytes)) {
            header.write(out);
        }
        return bytes.toByteArray();
    }

    private static void writePixels(Raster raster, OutputStream out) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(Float.BYTES * raster.width());
        for (int y = 0; y < raster.height(); y++) {
            row.asFloatBuffer().put(raster.values(), y * raster.width(), raster.width());
            out.write(row.array());
        }
        out.write(new byte[FitsUtil.padding((long) Float.BYTES * raster.values().length)]);
    }
}

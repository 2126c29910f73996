package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.sky.Wcs;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a 32-bit floating-point image. The header has no date, so the same input gives the same bytes. */
public final class FitsWriter {
    private static final int BLOCK_BYTES = 2880;

    private FitsWriter() {}

    public static void write(Path file, FitsRaster raster, Optional<Wcs> wcs, List<FitsCard> extraCards) {
        List<FitsCard> cards = new ArrayList<>(FitsCard.ofFloatImage(raster.width(), raster.height()));
        wcs.map(FitsCard::of).ifPresent(cards::addAll);
        cards.addAll(extraCards);
        String header = cards.stream().map(FitsCard::line).collect(Collectors.joining()) + "END";
        SafeFile.write(file, scratch -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(scratch), 1 << 16)) {
                out.write((header + " ".repeat(padding(header.length()))).getBytes(StandardCharsets.US_ASCII));
                writePixels(raster, out);
            }
        });
    }

    private static int padding(long bytes) {
        return Math.floorMod(-bytes, BLOCK_BYTES);
    }

    private static void writePixels(FitsRaster raster, OutputStream out) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(Float.BYTES * raster.width());
        for (int y = 0; y < raster.height(); y++) {
            row.asFloatBuffer().put(raster.values(), y * raster.width(), raster.width());
            out.write(row.array());
        }
        out.write(new byte[padding((long) Float.BYTES * raster.values().length)]);
    }
}

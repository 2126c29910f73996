package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.sky.Wcs;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.HeaderCard;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsOutputStream;

/** Writes 32-bit floating-point images. The header has no date, so the same input gives the same bytes. */
public final class FitsWriter {
    private FitsWriter() {}

    public static void write(Path file, FitsRaster raster, Optional<Wcs> wcs, List<HeaderCard> cards) {
        write(file, List.of(raster), wcs, cards);
    }

    /** Several planes, which are of one size, make a cube. */
    public static void write(Path file, List<FitsRaster> planes, Optional<Wcs> wcs, List<HeaderCard> cards) {
        float[][][] cube = planes.stream()
                .map(plane -> (float[][]) ArrayFuncs.curl(plane.values(), plane.height(), plane.width()))
                .toArray(float[][][]::new);
        BasicHDU<?> image = Fits.makeHDU(cube.length == 1 ? cube[0] : cube);
        // The library dates the file in this card's comment.
        image.getHeader().getCard("SIMPLE").setComment("");
        wcs.map(FitsWriter::cardsOf).orElse(List.of()).forEach(image.getHeader()::addLine);
        if (wcs.isPresent() && cube.length > 1) {
            // A CD matrix is zero where it is not stated, and would be singular.
            image.getHeader().addLine(new HeaderCard("CD3_3", 1.0, null));
        }
        cards.forEach(image.getHeader()::addLine);
        SafeFile.write(file, scratch -> {
            try (FitsOutputStream out = new FitsOutputStream(Files.newOutputStream(scratch))) {
                image.write(out);
            }
        });
    }

    /** A card for a user's text: accents are dropped, and other characters that FITS forbids become "?". */
    public static HeaderCard text(String key, String value, String comment) {
        String plain = Normalizer.normalize(value, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        // A final ampersand would announce a continuation.
        return new HeaderCard(key, HeaderCard.sanitize(plain).replaceFirst("& *$", "?"), comment);
    }

    static List<HeaderCard> cardsOf(Wcs wcs) {
        return wcs.cards().entrySet().stream()
                .map(card -> Character.isLetter(card.getValue().charAt(0))
                        ? new HeaderCard(card.getKey(), card.getValue(), null)
                        : new HeaderCard(card.getKey(), new BigDecimal(card.getValue()), null))
                .toList();
    }
}

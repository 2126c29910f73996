package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.sky.Wcs;
import java.text.Normalizer;
import java.util.List;
import nom.tam.fits.HeaderCard;

/** A header card to write. */
public final class FitsCard {
    private static final int LONGEST_TEXT = 68;

    private final HeaderCard card;

    private FitsCard(HeaderCard card) {
        this.card = card;
    }

    /** Any text will do: accents are dropped, other characters that FITS forbids become "?", and the end is kept. */
    public static FitsCard text(String key, String value, String comment) {
        String plain = Normalizer.normalize(value, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?")
                // A final ampersand would announce a continuation.
                .replaceFirst("& *$", "?");
        String kept = plain.substring(Math.max(0, plain.length() - LONGEST_TEXT));
        while (kept.replace("'", "''").length() > LONGEST_TEXT) {
            kept = kept.substring(1);
        }
        int room = Math.max(
                0, LONGEST_TEXT - 3 - Math.max(18, kept.replace("'", "''").length()));
        return new FitsCard(new HeaderCard(key, kept, comment.length() <= room ? comment : null));
    }

    /** Keeps every digit. */
    public static FitsCard number(String key, double value, String comment) {
        boolean whole = value == (int) value;
        return literal(key, whole ? Integer.toString((int) value) : Double.toString(value), comment);
    }

    static List<FitsCard> of(Wcs wcs) {
        return wcs.cards().entrySet().stream()
                .map(card -> Character.isLetter(card.getValue().charAt(0))
                        ? text(card.getKey(), card.getValue(), "")
                        : literal(card.getKey(), card.getValue(), ""))
                .toList();
    }

    /** The cards that a file of 32-bit floats begins with. */
    static List<FitsCard> ofFloatImage(int width, int height) {
        return List.of(
                literal("SIMPLE", "T", ""),
                number("BITPIX", -Float.SIZE, ""),
                number("NAXIS", 2, ""),
                number("NAXIS1", width, ""),
                number("NAXIS2", height, ""));
    }

    /** Its 80 characters. */
    String line() {
        return card.toString();
    }

    private static FitsCard literal(String key, String value, String comment) {
        String line = Text.format("%-8s= %20s", key, value) + (comment.isEmpty() ? "" : " / " + comment);
        return new FitsCard(HeaderCard.create(Text.format("%-80.80s", line)));
    }
}

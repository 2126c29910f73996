package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.sky.Wcs;
import java.text.Normalizer;
import java.util.List;

/** A header card to write, in the fixed format of the FITS standard. */
public final class FitsCard {
    private static final int LENGTH = 80;
    private static final int VALUE_LENGTH = 20;
    private static final int LONGEST_TEXT = 68;

    private final String line;

    private FitsCard(String text) {
        line = padded(text, LENGTH).substring(0, LENGTH);
    }

    /** Any text will do: accents are dropped, other characters that FITS forbids become "?", and the end is kept. */
    public static FitsCard text(String key, String value, String comment) {
        // A final ampersand would announce a continuation.
        String plain = inAscii(value).replaceFirst("& *$", "?");
        String kept = plain.substring(Math.max(0, plain.length() - LONGEST_TEXT));
        while (kept.replace("'", "''").length() > LONGEST_TEXT) {
            kept = kept.substring(1);
        }
        String quoted = padded("'" + padded(kept.replace("'", "''"), 8) + "'", VALUE_LENGTH);
        return literal(key, quoted, quoted.length() + comment.length() < LONGEST_TEXT ? comment : "");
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
        return line;
    }

    private static FitsCard literal(String key, String value, String comment) {
        return new FitsCard(padded(key, 8) + "= " + " ".repeat(Math.max(0, VALUE_LENGTH - value.length())) + value
                + (comment.isEmpty() ? "" : " / " + comment));
    }

    private static String inAscii(String text) {
        return text.chars().allMatch(letter -> letter >= ' ' && letter <= '~')
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^ -~]", "?");
    }

    private static String padded(String text, int length) {
        return text + " ".repeat(Math.max(0, length - text.length()));
    }
}

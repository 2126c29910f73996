package fiji.plugin.fsq.catalog;

/** The sign of an image's magnification: positive for minima and maxima, negative for saddles. */
public enum Parity {
    UNKNOWN,
    POSITIVE,
    NEGATIVE;

    /** Zero means unknown, as in glafic's files. */
    public static Parity ofSign(double value) {
        if (value > 0) {
            return POSITIVE;
        }
        return value < 0 ? NEGATIVE : UNKNOWN;
    }
}

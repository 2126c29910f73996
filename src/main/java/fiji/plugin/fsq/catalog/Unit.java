package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.base.Text;

/** The unit of a catalog's positions. */
public enum Unit {
    PIXEL("px"),
    ARCSEC("″");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** A length to three digits, with its unit. */
    public String format(double length) {
        return Text.significant(length, 3) + (this == PIXEL ? " " : "") + symbol;
    }
}

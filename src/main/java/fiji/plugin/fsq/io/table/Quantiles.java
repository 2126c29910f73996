package fiji.plugin.fsq.io.table;

import java.util.stream.DoubleStream;

/** Of the values in a column, among which there may be blanks. */
public final class Quantiles {
    private Quantiles() {}

    /** The finite value that this share of them lies below; NaN if there is none. */
    public static double of(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}

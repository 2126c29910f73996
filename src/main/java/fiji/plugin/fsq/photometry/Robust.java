package fiji.plugin.fsq.photometry;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Statistics that a few wild values do not move. Of no values, each is 0. */
public final class Robust {
    private static final double SIGMAS_PER_MAD = 1.4826;

    private Robust() {}

    /** Of the finite values. */
    public static double median(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        return medianOf(finite, finite.length);
    }

    /** Of the first so many values, which it sorts. */
    static double medianOf(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return count == 0 ? 0 : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** The standard deviation of departures from zero, had they been Gaussian. */
    public static double scatter(DoubleStream departures) {
        return SIGMAS_PER_MAD * median(departures.map(Math::abs));
    }
}

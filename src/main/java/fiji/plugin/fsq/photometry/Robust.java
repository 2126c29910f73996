package fiji.plugin.fsq.photometry;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Statistics that a few wild values do not move. Of no values, each is 0. */
public final class Robust {
    private static final double SIGMAS_PER_MAD = 1.4826;

    private Robust() {}

    /** Of the finite values. */
    public static double median(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        return finite.length == 0 ? 0 : new Median().evaluate(finite);
    }

    /** The standard deviation of departures from zero, had they been Gaussian. */
    public static double scatter(DoubleStream departures) {
        return SIGMAS_PER_MAD * median(departures.map(Math::abs));
    }
}

package fiji.plugin.fsq.center;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A residual stands out if it is this many times the median, and is also above the least. */
public record OutlierRule(double timesMedian, double least) {
    /** Fewer residuals have no typical one to stand out from. */
    private static final int FEWEST = 5;

    /** The places of those that stand out. */
    public IntStream among(double[] residuals) {
        if (residuals.length < FEWEST) {
            return IntStream.empty();
        }
        double limit = Math.max(least, timesMedian * new Median().evaluate(residuals));
        return IntStream.range(0, residuals.length).filter(i -> residuals[i] > limit);
    }
}

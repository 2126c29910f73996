package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Text;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A value, and the ends of the central 68% of its draws. */
public record Interval(double value, double low, double high) {
    private static final double TAIL_PERCENT = 16;

    /** The value is the best lens's, or the draws' median where that lens is not typical of them. */
    static Interval of(double best, double[] draws) {
        Interval drawn = of(draws);
        return drawn.holds(best) ? new Interval(best, drawn.low, drawn.high) : drawn;
    }

    /** About the draws' median. */
    public static Interval of(double[] draws) {
        Percentile sample = new Percentile();
        sample.setData(draws);
        return new Interval(sample.evaluate(50), sample.evaluate(TAIL_PERCENT), sample.evaluate(100 - TAIL_PERCENT));
    }

    public boolean holds(double other) {
        return low <= other && other <= high;
    }

    /** Half its length, which is one σ if the draws are Gaussian. */
    public double error() {
        return (high - low) / 2;
    }

    /** For a positive factor. */
    public Interval times(double factor) {
        return new Interval(factor * value, factor * low, factor * high);
    }

    /** As in "4.1 (3.2 to 5.5)", with enough digits to tell the ends apart. */
    public String text() {
        double ratio = Math.abs(value) / error();
        int digits = ratio > 300 ? 4 : ratio > 15 ? 3 : 2;
        return Text.measured(value, digits) + " (" + Text.measured(low, digits) + " to " + Text.measured(high, digits)
                + ")";
    }
}

package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Sample;
import fiji.plugin.fsq.base.Text;

/** A value, and the ends of the central 68% of its draws. */
public record Interval(double value, double low, double high) {
    private static final double TAIL = 0.16;

    /** The value is the best lens's, or the draws' median where that lens is not typical of them. */
    static Interval of(double best, double[] draws) {
        Interval drawn = of(draws);
        return drawn.holds(best) ? new Interval(best, drawn.low, drawn.high) : drawn;
    }

    /** About the draws' median. */
    public static Interval of(double[] draws) {
        Sample sample = Sample.of(draws);
        return new Interval(sample.median(), sample.quantile(TAIL), sample.quantile(1 - TAIL));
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

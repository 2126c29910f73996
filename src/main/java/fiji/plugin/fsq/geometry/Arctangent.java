package fiji.plugin.fsq.geometry;

import java.util.stream.IntStream;

/** The arctangent, to rounding. Math.atan is a slow native call in JDK 17. */
public final class Arctangent {
    private static final int STEPS = 64;
    private static final double[] OF_STEP = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.atan((double) step / STEPS))
            .toArray();

    private Arctangent() {}

    /** Of rise/run, neither of which may be negative. */
    public static double of(double rise, double run) {
        return rise <= run ? upToOne(rise / run) : Math.PI / 2 - upToOne(run / rise);
    }

    /** The nearest tabulated angle, and the series for the little that is left. */
    private static double upToOne(double tangent) {
        int step = (int) (tangent * STEPS + 0.5);
        double nearest = (double) step / STEPS;
        double rest = (tangent - nearest) / (1 + tangent * nearest);
        double squared = rest * rest;
        return OF_STEP[step] + rest * (1 - squared * (1.0 / 3 - squared * (1.0 / 5 - squared * (1.0 / 7))));
    }
}

package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import java.util.stream.IntStream;

/** The angle between two rays, to rounding. Math.atan2 is a slow native call in JDK 17. */
final class RayAngle {
    private static final int STEPS = 64;
    private static final double[] ATAN_OF_STEP = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.atan((double) step / STEPS))
            .toArray();

    private RayAngle() {}

    /** In [0, π]. */
    static double between(Point one, Point other, Point apex) {
        double ax = one.x() - apex.x();
        double ay = one.y() - apex.y();
        double bx = other.x() - apex.x();
        double by = other.y() - apex.y();
        double dot = ax * bx + ay * by;
        double cross = Math.abs(ax * by - ay * bx);
        if (cross == 0) {
            return Math.atan2(cross, dot);
        }
        double along = Math.abs(dot);
        double acute = cross <= along ? atan(cross / along) : Math.PI / 2 - atan(along / cross);
        return dot > 0 ? acute : Math.PI - acute;
    }

    /** For [0, 1]: the nearest tabulated angle, and the series for the little that is left. */
    private static double atan(double tangent) {
        int step = (int) (tangent * STEPS + 0.5);
        double nearest = (double) step / STEPS;
        double rest = (tangent - nearest) / (1 + tangent * nearest);
        double squared = rest * rest;
        return ATAN_OF_STEP[step] + rest * (1 - squared * (1.0 / 3 - squared * (1.0 / 5 - squared * (1.0 / 7))));
    }
}

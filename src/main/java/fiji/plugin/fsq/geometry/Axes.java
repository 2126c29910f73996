package fiji.plugin.fsq.geometry;

import java.util.List;

/** Directions without a sense, such as a major axis: angles modulo π. */
public final class Axes {
    private Axes() {}

    /** The same axis in [0, π). */
    public static double normalized(double angleRad) {
        double wrapped = angleRad - Math.PI * Math.floor(angleRad / Math.PI);
        return wrapped < Math.PI ? wrapped : 0;
    }

    /** The mean axis, found by averaging doubled angles. */
    public static double mean(List<Double> anglesRad) {
        Point sum = anglesRad.stream().map(angle -> Point.polar(1, 2 * angle)).reduce(Point.ORIGIN, Point::plus);
        return normalized(sum.angleRad() / 2);
    }

    /** The turn from the second axis to the first, in [−π/2, π/2]. */
    public static double difference(double firstRad, double secondRad) {
        return Math.IEEEremainder(firstRad - secondRad, Math.PI);
    }
}

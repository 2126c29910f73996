package fiji.plugin.fsq.geometry;

/** Directions without a sense, such as a major axis: angles modulo π. */
public final class Axes {
    private Axes() {}

    /** The same axis in [0, π). */
    public static double normalized(double angleRad) {
        double wrapped = angleRad - Math.PI * Math.floor(angleRad / Math.PI);
        return wrapped < Math.PI ? wrapped : 0;
    }

    /** The turn from the second axis to the first, in [−π/2, π/2]. */
    public static double difference(double firstRad, double secondRad) {
        return Math.IEEEremainder(firstRad - secondRad, Math.PI);
    }
}

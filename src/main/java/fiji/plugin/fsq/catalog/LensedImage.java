package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One image of a source.
 *
 * @param id its name within the system, such as "a" or "2"
 * @param order its rank in arrival time from 1, where the file's format or the user states it
 * @param delay its arrival time, in any unit and from any zero that the system's images share; see {@link Arrival}
 * @param line where it stands in its file, for messages; 0 for a click
 * @param lenstoolRow its id, a, b, theta, z and mag as a Lenstool file had them, to be written back; or empty
 */
public record LensedImage(
        String id,
        Point position,
        OptionalInt order,
        OptionalDouble delay,
        Parity parity,
        int line,
        String lenstoolRow,
        ImageErrors errors) {
    private static final double SURE_SIGMAS = 3;

    public LensedImage(String id, Point position, OptionalInt order, OptionalDouble delay, Parity parity, int line) {
        this(id, position, order, delay, parity, line, "", ImageErrors.NONE);
    }

    public static LensedImage at(String id, Point position) {
        return new LensedImage(id, position, OptionalInt.empty(), OptionalDouble.empty(), Parity.UNKNOWN, 0);
    }

    public boolean hasMeasuredDelay() {
        return errors.delayDays().isPresent();
    }

    /** Whether measured delays can count from it. */
    public boolean isZeroOfDelays() {
        return delay.orElse(Double.NaN) == 0 && !hasMeasuredDelay();
    }

    /** Whether both have a delay, and this one's is smaller by more than their errors could explain. */
    boolean surelyArrivesBefore(LensedImage other) {
        double error = Math.hypot(
                errors.delayDays().orElse(0), other.errors.delayDays().orElse(0));
        return other.delay.orElse(Double.NaN) - delay.orElse(Double.NaN) > SURE_SIGMAS * error;
    }

    public LensedImage movedTo(Point newPosition) {
        return new LensedImage(id, newPosition, order, delay, parity, line, lenstoolRow, errors);
    }

    public LensedImage withOrder(OptionalInt newOrder) {
        return new LensedImage(id, position, newOrder, delay, parity, line, lenstoolRow, errors);
    }

    public LensedImage withId(String newId) {
        return new LensedImage(newId, position, order, delay, parity, line, lenstoolRow, errors);
    }

    public LensedImage withTiming(OptionalDouble newDelay, Parity newParity) {
        return new LensedImage(id, position, order, newDelay, newParity, line, lenstoolRow, errors);
    }

    public LensedImage withoutDelay() {
        return withTiming(OptionalDouble.empty(), parity);
    }

    public LensedImage withLenstoolRow(String row) {
        return new LensedImage(id, position, order, delay, parity, line, row, errors);
    }

    public LensedImage withErrors(ImageErrors newErrors) {
        return new LensedImage(id, position, order, delay, parity, line, lenstoolRow, newErrors);
    }
}

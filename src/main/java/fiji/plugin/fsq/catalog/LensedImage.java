package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One image of a source.
 *
 * @param id its name within the system, such as "a" or "2"
 * @param order its rank in arrival time from 1, where the file's format or the user states it
 * @param delay its arrival time, in any unit and from any zero that the system's images share
 * @param line where it stands in its file, for messages; 0 for a click
 */
public record LensedImage(String id, Point position, OptionalInt order, OptionalDouble delay, Parity parity, int line) {

    public static LensedImage at(String id, Point position) {
        return new LensedImage(id, position, OptionalInt.empty(), OptionalDouble.empty(), Parity.UNKNOWN, 0);
    }

    public LensedImage movedTo(Point newPosition) {
        return new LensedImage(id, newPosition, order, delay, parity, line);
    }

    public LensedImage withOrder(OptionalInt newOrder) {
        return new LensedImage(id, position, newOrder, delay, parity, line);
    }
}

package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where local searches begin. The places come from the images alone, so they turn and shift with the catalog. */
final class SearchStarts {
    private static final int SYSTEMS = 6;

    private SearchStarts() {}

    /** The middle of all systems, then the middles of a few. */
    static List<Point> amid(List<List<Point>> systems) {
        List<Point> middles = systems.stream().map(Point::mean).toList();
        return Stream.concat(Stream.of(Point.mean(middles)), spreadOver(middles, SYSTEMS).stream())
                .distinct()
                .toList();
    }

    /** At most this many items, evenly spaced in the list. */
    static <T> List<T> spreadOver(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((i + 0.5) * items.size() / count)))
                .toList();
    }
}

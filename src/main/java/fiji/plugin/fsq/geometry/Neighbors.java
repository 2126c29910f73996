package fiji.plugin.fsq.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A set of points that tells, in a time that does not grow with their number, whether one lies near a place. */
public final class Neighbors {
    /** Spreads the cells over the keys. Two cells that share one are merely searched together. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final double radius;
    private final Map<Long, List<Point>> cells = new HashMap<>();

    public Neighbors(double radius) {
        this.radius = radius;
    }

    public void add(Point point) {
        cells.computeIfAbsent(cellOf(point, 0, 0), cell -> new ArrayList<>(1)).add(point);
    }

    public boolean hasNear(Point place) {
        for (int i = 0; i < 9; i++) {
            for (Point point : cells.getOrDefault(cellOf(place, i % 3 - 1, i / 3 - 1), List.of())) {
                if (point.distanceTo(place) < radius) {
                    return true;
                }
            }
        }
        return false;
    }

    private long cellOf(Point point, int right, int up) {
        return MIXER * ((long) Math.floor(point.x() / radius) + right) + (long) Math.floor(point.y() / radius) + up;
    }
}

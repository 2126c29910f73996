package fiji.plugin.fsq.lens.solver;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.model.Lens;
import fiji.plugin.fsq.lens.model.LensField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Traces critical curves by marching squares. Vertices lie on the true curve; a loop between nodes is missed. */
public final class CurveTracer {
    private static final int BISECTIONS = 36;

    /** A side of a cell of the grid, from its node inside the curve, where images are mirrored, to that outside. */
    private record Crossing(int inside, int outside) {}

    private final Lens lens;
    private final double strength;
    private final Grid grid;

    private CurveTracer(Lens lens, double strength, Grid grid) {
        this.lens = lens;
        this.strength = strength;
        this.grid = grid;
    }

    /** The strength is as in {@link LensSolver#solve}. */
    public static List<CriticalCurve> trace(Lens lens, double strength, Grid grid) {
        CurveTracer tracer = new CurveTracer(lens, strength, grid);
        Map<Crossing, Crossing> next = tracer.segments();
        // Open curves come first, so that each is followed from its start.
        Set<Crossing> starts = new LinkedHashSet<>(next.keySet());
        next.values().forEach(starts::remove);
        starts.addAll(next.keySet());
        List<CriticalCurve> curves = new ArrayList<>();
        for (Crossing start : starts) {
            if (next.containsKey(start)) {
                curves.add(tracer.follow(start, next));
            }
        }
        return curves;
    }

    private Map<Crossing, Crossing> segments() {
        int size = grid.size();
        boolean[] mirrored = new boolean[size * size];
        IntStream.range(0, mirrored.length).parallel().forEach(i -> mirrored[i] = isMirrored(node(i)));
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int first = 0; first < size * (size - 1); first++) {
            if (first % size == size - 1) {
                continue;
            }
            int[] corners = {first, first + 1, first + size + 1, first + size};
            for (int entry = 0; entry < 4; entry++) {
                if (!mirrored[corners[entry]] && mirrored[corners[(entry + 1) % 4]]) {
                    int last = entry + 1;
                    while (mirrored[corners[(last + 1) % 4]]) {
                        last++;
                    }
                    next.put(
                            new Crossing(corners[(entry + 1) % 4], corners[entry]),
                            new Crossing(corners[last % 4], corners[(last + 1) % 4]));
                }
            }
        }
        return next;
    }

    /** Uses up the segments that it follows. */
    private CriticalCurve follow(Crossing start, Map<Crossing, Crossing> next) {
        List<Point> points = new ArrayList<>();
        Crossing at = start;
        do {
            points.add(locate(at));
            at = next.remove(at);
        } while (at != null && !at.equals(start));
        List<Point> caustic =
                points.stream().map(point -> field(point).sourceOf(point)).toList();
        return new CriticalCurve(points, caustic, at != null);
    }

    private Point locate(Crossing crossing) {
        Point inside = node(crossing.inside());
        Point outside = node(crossing.outside());
        for (int i = 0; i < BISECTIONS; i++) {
            Point middle = inside.plus(outside).times(0.5);
            if (isMirrored(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private Point node(int index) {
        int row = index / grid.size();
        return grid.node(index % grid.size(), row);
    }

    private boolean isMirrored(Point point) {
        return field(point).inverseMagnification() < 0;
    }

    private LensField field(Point point) {
        return lens.at(point).times(strength);
    }
}

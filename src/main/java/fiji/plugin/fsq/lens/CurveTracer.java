package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.MarchingSquares;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.function.IntPredicate;

/** Traces critical curves. Vertices lie on the true curve; a loop that holds no node of the grid is missed. */
public final class CurveTracer {
    private static final int BISECTIONS = 36;

    /** A sampled lens is no more exact than this. */
    private static final int SAMPLED_BISECTIONS = 14;

    private final Lens lens;
    private final double efficiency;
    private final Grid grid;
    private final int bisections;

    private CurveTracer(Lens lens, double efficiency, Grid grid, int bisections) {
        this.bisections = bisections;
        this.lens = lens;
        this.efficiency = efficiency;
        this.grid = grid;
    }

    /** The efficiency is as in {@link LensSolver#solve}. */
    public static List<CriticalCurve> trace(Lens lens, double efficiency, Grid grid) {
        CurveTracer tracer = new CurveTracer(lens, efficiency, grid, BISECTIONS);
        return tracer.curves(node -> tracer.isMirrored(grid.node(node)));
    }

    /** On the lens's own grid. */
    public static List<CriticalCurve> trace(SampledLens lens, double efficiency) {
        return new CurveTracer(lens, efficiency, lens.grid(), SAMPLED_BISECTIONS)
                .curves(node -> lens.inverseMagnification(node, efficiency) < 0);
    }

    private List<CriticalCurve> curves(IntPredicate isMirrored) {
        boolean[] mirrored = new boolean[grid.size() * grid.size()];
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int node = row * grid.size(); node < (row + 1) * grid.size(); node++) {
                mirrored[node] = isMirrored.test(node);
            }
        });
        return MarchingSquares.borders(mirrored, grid.size()).stream()
                .map(this::curve)
                .toList();
    }

    private CriticalCurve curve(MarchingSquares.Border border) {
        List<Point> points = border.crossings().stream().map(this::locate).toList();
        List<Point> caustic =
                points.stream().map(point -> field(point).sourceOf(point)).toList();
        return new CriticalCurve(points, caustic, border.closed());
    }

    private Point locate(MarchingSquares.Crossing crossing) {
        Point inside = grid.node(crossing.inside());
        Point outside = grid.node(crossing.outside());
        for (int i = 0; i < bisections; i++) {
            Point middle = inside.plus(outside).times(0.5);
            if (isMirrored(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private boolean isMirrored(Point point) {
        return field(point).inverseMagnification() < 0;
    }

    private LensField field(Point point) {
        return lens.at(point).times(efficiency);
    }
}

package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The global search for the minimum of δ. It maps δ coarsely, maps again and more finely around every dip that could
 * still be the deepest, and follows the last dips down in double precision.
 */
final class DeltaSearch {
    private static final int MAX_DIPS = 10;

    /** The kernel is at full speed with loops this long, and its arrays still fit the fastest cache. */
    private static final int LEAST_LOOP = 1200;

    /** The nodes along a side of each grid, how much finer each zoom is, and how many zooms there are. */
    enum Effort {
        THOROUGH(48, 48, 24, 4, 4),
        /** Enough where many quads smooth δ out, and for a resample, whose rare miss hardly moves the scatter. */
        QUICK(12, 24, 14, 3, 3);

        private final int wholeSize;
        private final int innerSize;
        private final int zoomSize;
        private final int zoom;
        private final int zooms;

        Effort(int wholeSize, int innerSize, int zoomSize, int zoom, int zooms) {
            this.wholeSize = wholeSize;
            this.innerSize = innerSize;
            this.zoomSize = zoomSize;
            this.zoom = zoom;
            this.zooms = zooms;
        }
    }

    /** A node below its neighbors. Between the nodes, δ is not expected to fall under the floor. */
    private record Dip(Point position, double step, double delta, double floor) {}

    private final List<Quad> quads;
    private final SearchArea area;
    private final Effort effort;
    private final double rivalRatio;
    private final DeltaKernel kernel;

    private DeltaSearch(List<Quad> quads, SearchArea area, Effort effort, double rivalRatio) {
        this.quads = quads;
        this.area = area;
        this.effort = effort;
        this.rivalRatio = rivalRatio;
        kernel = new DeltaKernel(Math.max(LEAST_LOOP, effort.innerSize * effort.innerSize));
    }

    /** The deepest minimum first, then any others that may be within the given ratio of it. */
    static List<Minimum> minima(List<Quad> quads, SearchArea area, Effort effort, double rivalRatio) {
        return new DeltaSearch(quads, area, effort, rivalRatio).run();
    }

    private List<Minimum> run() {
        List<Dip> dips = promisingDips(coarseGrids());
        for (int zoom = 0; zoom < effort.zooms; zoom++) {
            dips = promisingDips(dips.stream()
                    .map(dip -> new Grid(dip.position(), dip.step() / effort.zoom, effort.zoomSize))
                    .toList());
        }
        return dips.stream()
                .map(dip -> area.descend(dip.position(), dip.step(), at -> new QuadMeasures(quads, at).deltaRad()))
                .sorted(Comparator.comparingDouble(Minimum::value))
                .toList();
    }

    /** The whole square, and the inside of the quads' ring, so that a huge square cannot hide the center. */
    private List<Grid> coarseGrids() {
        Square square = area.square();
        Spread spread = Spread.of(Quad.imagesOf(quads));
        Grid whole = new Grid(square.middle(), 2 * square.radius() / effort.wholeSize, effort.wholeSize);
        Grid inner = new Grid(spread.mean(), 1.5 * spread.rms() / effort.innerSize, effort.innerSize);
        return inner.step() < whole.step() ? List.of(whole, inner) : List.of(whole);
    }

    private List<Dip> promisingDips(List<Grid> grids) {
        List<Dip> dips = new ArrayList<>();
        grids.forEach(grid -> addDips(grid, dips));
        dips.sort(Comparator.comparingDouble(Dip::delta));
        List<Dip> kept = new ArrayList<>();
        for (Dip dip : dips) {
            boolean promising = dip.floor() <= rivalRatio * dips.get(0).delta();
            if (promising && kept.size() < MAX_DIPS && kept.stream().noneMatch(deeper -> covers(deeper, dip))) {
                kept.add(dip);
            }
        }
        return kept;
    }

    private static boolean covers(Dip deeper, Dip dip) {
        return deeper.position().distanceTo(dip.position()) < 1.5 * deeper.step();
    }

    private void addDips(Grid grid, List<Dip> dips) {
        float[] values = DeltaMap.atOnce(quads, grid, kernel).values();
        int size = grid.size();
        hideNodesOutsideTheSquare(grid, values);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                float delta = values[row * size + column];
                double rise = steepestRise(values, size, column, row);
                if (rise >= 0 && Float.isFinite(delta)) {
                    dips.add(new Dip(grid.node(column, row), grid.step(), delta, delta - rise));
                }
            }
        }
    }

    private void hideNodesOutsideTheSquare(Grid grid, float[] values) {
        int size = grid.size();
        Square square = area.square();
        if (square.depthOf(grid.middle()) >= grid.step() * (size - 1) / 2) {
            return;
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (square.depthOf(grid.node(column, row)) < 0) {
                    values[row * size + column] = Float.NaN;
                }
            }
        }
    }

    /** From a node to its highest neighbor, or −1 if any neighbor is lower. */
    private static double steepestRise(float[] values, int size, int column, int row) {
        float here = values[row * size + column];
        if (column > 0
                && column < size - 1
                && Math.min(values[row * size + column - 1], values[row * size + column + 1]) < here) {
            // Most nodes end here, without the loops.
            return -1;
        }
        float highest = here;
        for (int y = Math.max(0, row - 1); y <= Math.min(size - 1, row + 1); y++) {
            for (int x = Math.max(0, column - 1); x <= Math.min(size - 1, column + 1); x++) {
                float neighbor = values[y * size + x];
                if (neighbor < here) {
                    return -1;
                }
                if (neighbor > highest) {
                    highest = neighbor;
                }
            }
        }
        return highest - here;
    }
}

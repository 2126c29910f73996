package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Optional;

/** The nodes at which a source is solved for: those of a square grid about the origin that lie in its circle. All others are dark. */
final class SourceGrid {
    /** The prior's scale where the source is dark, as a share of that at its peak. */
    private static final double DARK_SHARE = 0.01;

    private final Grid grid;

    /** For each node of the square, its number among the unknowns, or -1. */
    private final int[] unknowns;

    private final int count;

    /** Takes the share that an unknown has in a sum. */
    @FunctionalInterface
    interface Shares {
        void add(int unknown, double share);
    }

    /** With about so many unknowns. */
    SourceGrid(double radius, int wanted) {
        int steps = (int) Math.round(Math.sqrt(wanted / Math.PI));
        grid = new Grid(Point.ORIGIN, radius / steps, 2 * steps + 1);
        unknowns = new int[grid.size() * grid.size()];
        int next = 0;
        for (int node = 0; node < unknowns.length; node++) {
            unknowns[node] = grid.node(node).length() < radius - grid.step() / 4 ? next++ : -1;
        }
        count = next;
    }

    int count() {
        return count;
    }

    /** The unknowns between which the brightness at a place is interpolated. */
    void interpolate(double x, double y, Shares shares) {
        int size = grid.size();
        double column = x / grid.step() + (size - 1) / 2.0;
        double row = y / grid.step() + (size - 1) / 2.0;
        if (column >= 0 && row >= 0 && column < size - 1 && row < size - 1) {
            for (int corner = 0; corner < 4; corner++) {
                int across = (int) column + corner % 2;
                int up = (int) row + corner / 2;
                int unknown = unknowns[up * size + across];
                if (unknown >= 0) {
                    shares.add(unknown, (1 - Math.abs(column - across)) * (1 - Math.abs(row - up)));
                }
            }
        }
    }

    SourceMap map(double[] solution) {
        return SourceMap.of(grid, node -> unknowns[node] < 0 ? 0 : solution[unknowns[node]]);
    }

    /**
     * Adds λH to the lower half of a matrix. Steps between neighbors are expected in proportion to the brightness of an earlier
     * solution, so that a bright core stays sharp and the outskirts do not fill with noise.
     */
    void addPrior(double[][] columns, double strength, double[] scales) {
        for (int node = 0; node < unknowns.length; node++) {
            int own = unknowns[node];
            if (own >= 0) {
                for (int neighbor : new int[] {node - 1, node + 1, node - grid.size(), node + grid.size()}) {
                    double weight = strength / (scales[node] * scales[neighbor]);
                    columns[own][own] += weight;
                    if (unknowns[neighbor] > own) {
                        columns[own][unknowns[neighbor]] -= weight;
                    }
                }
            }
        }
    }

    /** For each node of the square. */
    double[] scalesFrom(Optional<SourceMap> earlier) {
        Raster smooth = SourceMap.of(
                        grid,
                        node -> earlier.map(source -> source.at(grid.node(node)))
                                .orElse(1.0))
                .values()
                .blurred(1);
        double peak = smooth.sample(node -> true).max().orElseThrow();
        return smooth.sample(node -> true)
                .map(value -> DARK_SHARE + (peak > 0 ? Math.max(0, value) / peak : 1))
                .toArray();
    }
}

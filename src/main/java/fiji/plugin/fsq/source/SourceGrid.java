package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The nodes at which a source is solved for: where some lines of a square grid about the origin cross, within its circle. All others
 * are dark. The lines thin out toward the rim, so that faint outskirts leave most nodes to the core.
 */
final class SourceGrid {
    /** The prior's scale where the source is dark, as a share of that at its peak. */
    private static final double DARK_SHARE = 0.01;

    /** The lines thin out once the grid's radius is more than so many times the core's, and by this power of their number. */
    private static final double EVEN_CORES = 3;

    private static final double THINNING_POWER = 5;

    private final Grid grid;

    /** Along either axis: the numbers of the grid's lines that have nodes, and for each line, which of those is the last before it. */
    private final int[] lines;

    private final int[] before;

    /** For each crossing of those lines, its number among the unknowns, or -1. */
    private final int[] unknowns;

    private final int count;

    /** Takes the share that an unknown has in a sum. */
    @FunctionalInterface
    interface Shares {
        void add(int unknown, double share);
    }

    /** With about so many unknowns. The core is the circle that holds half of the light. */
    SourceGrid(double radius, double core, int wanted) {
        double thinning = Math.max(0, Math.min(1, radius / core / EVEN_CORES - 1));
        // Thinned lines fill the corners of their square.
        int half = (int) Math.round(Math.sqrt(wanted / (Math.PI + (4 - Math.PI) * Math.sqrt(thinning) * 0.8)));
        int steps = (int) Math.round(half * (1 + thinning));
        grid = new Grid(Point.ORIGIN, radius / steps, 2 * steps + 1);
        lines = IntStream.rangeClosed(-half, half)
                .map(line ->
                        steps + line + (int) Math.rint((steps - half) * Math.pow((double) line / half, THINNING_POWER)))
                .toArray();
        before = IntStream.range(0, grid.size())
                .map(line -> (int) IntStream.of(lines)
                                .limit(2L * half)
                                .filter(own -> own <= line)
                                .count()
                        - 1)
                .toArray();
        unknowns = new int[lines.length * lines.length];
        int next = 0;
        for (int node = 0; node < unknowns.length; node++) {
            unknowns[node] = placeOf(node).length() < radius - grid.step() / 4 ? next++ : -1;
        }
        count = next;
    }

    private Point placeOf(int node) {
        return grid.node(lines[node / lines.length] * grid.size() + lines[node % lines.length]);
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
            int left = before[(int) column];
            int below = before[(int) row];
            double right = (column - lines[left]) / (lines[left + 1] - lines[left]);
            double up = (row - lines[below]) / (lines[below + 1] - lines[below]);
            for (int corner = 0; corner < 4; corner++) {
                int unknown = unknowns[(below + corner / 2) * lines.length + left + corner % 2];
                if (unknown >= 0) {
                    shares.add(unknown, (corner % 2 == 0 ? 1 - right : right) * (corner < 2 ? 1 - up : up));
                }
            }
        }
    }

    SourceMap map(double[] solution) {
        return SourceMap.of(grid, node -> {
            double[] sum = {0};
            Point place = grid.node(node);
            interpolate(place.x(), place.y(), (unknown, share) -> sum[0] += share * solution[unknown]);
            return sum[0];
        });
    }

    /**
     * Adds λH to the lower half of a matrix. Steps between neighbors are expected in proportion to the brightness of an earlier
     * solution, so that a bright core stays sharp and the outskirts do not fill with noise.
     */
    void addPrior(double[][] columns, double strength, double[] scales) {
        for (int node = 0; node < unknowns.length; node++) {
            int own = unknowns[node];
            if (own >= 0) {
                for (int neighbor : new int[] {node - 1, node + 1, node - lines.length, node + lines.length}) {
                    double weight = strength * breadth(node, neighbor) / (scales[node] * scales[neighbor]);
                    columns[own][own] += weight;
                    if (unknowns[neighbor] > own) {
                        columns[own][unknowns[neighbor]] -= weight;
                    }
                }
            }
        }
    }

    /** Of the strip between two neighboring nodes, over its length. */
    private double breadth(int node, int neighbor) {
        int side = lines.length;
        int across = node / side == neighbor / side ? node / side : node % side;
        return (lines[across + 1] - lines[across - 1])
                * grid.step()
                / 2
                / placeOf(node).distanceTo(placeOf(neighbor));
    }

    /** For each crossing. */
    double[] scalesFrom(Optional<SourceMap> earlier) {
        Raster smooth = Raster.blank(lines.length, lines.length)
                .filled(node -> earlier.map(source -> source.at(placeOf(node))).orElse(1.0))
                .blurred(1);
        double peak = smooth.sample(node -> true).max().orElseThrow();
        return smooth.sample(node -> true)
                .map(value -> DARK_SHARE + (peak > 0 ? Math.max(0, value) / peak : 1))
                .toArray();
    }
}

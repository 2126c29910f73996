package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The nodes of a grid where the images constrain the lens. That region is convex, so it holds one run of each row.
 *
 * @param first for each row, the first column of its run
 * @param last and the last, which is less than the first if the row has none
 */
record MappedNodes(Grid grid, int[] first, int[] last) {
    static MappedNodes of(MassModel model, Grid grid) {
        MappedNodes nodes = new MappedNodes(grid, new int[grid.size()], new int[grid.size()]);
        Arrays.setAll(nodes.first, row -> firstMet(model, grid, row, 0, 1));
        Arrays.setAll(nodes.last, row -> firstMet(model, grid, row, grid.size() - 1, -1));
        return nodes;
    }

    /** No mapped node is nearer than the maps' edge, so the walk takes steps of that length. */
    private static int firstMet(MassModel model, Grid grid, int row, int start, int direction) {
        int column = start;
        while (column >= 0 && column < grid.size()) {
            double beyond = model.beyondMaps(grid.node(column, row));
            if (beyond < 0) {
                break;
            }
            column += direction * Math.max(1, (int) (beyond / grid.step()));
        }
        return column;
    }

    /** By the number of a node, and NaN at the others. */
    GridValues map(IntToDoubleFunction value) {
        float[] values = new float[grid.size() * grid.size()];
        Arrays.fill(values, Float.NaN);
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int node = row * grid.size() + first[row]; node <= row * grid.size() + last[row]; node++) {
                values[node] = (float) value.applyAsDouble(node);
            }
        });
        return new GridValues(grid, values);
    }
}

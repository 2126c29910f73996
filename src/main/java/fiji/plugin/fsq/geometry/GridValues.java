package fiji.plugin.fsq.geometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import java.util.function.IntToDoubleFunction;

/**
 * A number at each node of a grid, row by row from the lowest; NaN where there is none. The array is shared, not copied.
 */
public record GridValues(Grid grid, float[] values) {
    public double at(int column, int row) {
        return values[row * grid.size() + column];
    }

    public static GridValues of(Grid grid, IntToDoubleFunction atNode) {
        float[] values = new float[grid.size() * grid.size()];
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int node = row * grid.size(); node < (row + 1) * grid.size(); node++) {
                values[node] = (float) atNode.applyAsDouble(node);
            }
        });
        return new GridValues(grid, values);
    }

    /** By cubic interpolation. */
    public GridValues on(Grid finer) {
        float[] interpolated = new float[finer.size() * finer.size()];
        CubicInterpolation.add(grid, values, finer, interpolated);
        return new GridValues(finer, interpolated);
    }
}

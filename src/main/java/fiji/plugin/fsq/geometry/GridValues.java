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

    /** By cubic interpolation. Beyond the grid it is as on its edge. */
    public double at(Point point) {
        int last = grid.size() - 1;
        double column = Math.max(0, Math.min(last, (point.x() - grid.middle().x()) / grid.step() + last / 2.0));
        double row = Math.max(0, Math.min(last, (point.y() - grid.middle().y()) / grid.step() + last / 2.0));
        int left = (int) column;
        double before = cubicWeight(column - (left - 1));
        double here = cubicWeight(column - left);
        double after = cubicWeight(column - (left + 1));
        double beyond = cubicWeight(column - (left + 2));
        double sum = 0;
        for (int j = (int) row - 1; j <= (int) row + 2; j++) {
            int start = Math.max(0, Math.min(last, j)) * grid.size();
            sum += cubicWeight(row - j)
                    * (before * values[start + Math.max(0, left - 1)]
                            + here * values[start + left]
                            + after * values[start + Math.min(last, left + 1)]
                            + beyond * values[start + Math.min(last, left + 2)]);
        }
        return sum;
    }

    /** Catmull and Rom's, for a node that is so many steps away. */
    public static double cubicWeight(double offset) {
        double t = Math.abs(offset);
        return t < 1 ? 1 + t * t * (1.5 * t - 2.5) : Math.max(0, 2 - t) * (2 - t) * (1 - t) / 2;
    }
}

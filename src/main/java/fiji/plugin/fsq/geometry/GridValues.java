package fiji.plugin.fsq.geometry;

/**
 * A number at each node of a grid, row by row from the lowest; NaN where there is none. The array is shared, not copied.
 */
public record GridValues(Grid grid, float[] values) {
    public double at(int column, int row) {
        return values[row * grid.size() + column];
    }
}

package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** δ in radians at every node of a grid. */
public final class DeltaMap {
    private final Grid grid;
    private final float[] values;

    private DeltaMap(Grid grid, float[] values) {
        this.grid = grid;
        this.values = values;
    }

    public static DeltaMap of(List<Quad> quads, Grid grid, Progress progress) {
        float[] values = new float[grid.size() * grid.size()];
        IntStream.range(0, values.length).parallel().forEach(node -> {
            int row = node / grid.size();
            Point center = grid.node(node % grid.size(), row);
            double sum = 0;
            for (Quad quad : quads) {
                sum += Math.pow(QuadAngles.of(quad, center).residual(), 2);
            }
            values[node] = (float) Math.sqrt(sum / quads.size());
        });
        return new DeltaMap(grid, values);
    }

    public Grid grid() {
        return grid;
    }

    public float at(int column, int row) {
        return values[row * grid.size() + column];
    }

    /** The map's own pixels, lowest row first: not a copy. */
    public float[] values() {
        return values;
    }

    /** The same pixels, with the grid's column and row as dimensions 0 and 1. */
    public Img<FloatType> image() {
        return ArrayImgs.floats(values, grid.size(), grid.size());
    }
}

package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import java.util.List;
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
        GridImages images = new GridImages(quads, grid);
        float[] values = new float[grid.size() * grid.size()];
        int tiles = (values.length + DeltaTile.NODES - 1) / DeltaTile.NODES;
        Parallel.forEach(tiles, "δ map", progress, tile -> DeltaTile.fill(images, tile * DeltaTile.NODES, values));
        for (int node : images.nodesOnImages()) {
            int row = node / grid.size();
            values[node] = (float) new QuadMeasures(quads, grid.node(node % grid.size(), row)).deltaRad();
        }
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

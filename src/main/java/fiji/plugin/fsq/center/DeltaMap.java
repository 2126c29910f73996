package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** δ in radians at every node of a grid. */
public final class DeltaMap {
    /** Along a side. Grids this small, as the search uses, gain nothing from tiles. */
    private static final int MOST_NODES_AT_ONCE = 64;

    private final Grid grid;
    private final float[] values;

    private DeltaMap(Grid grid, float[] values) {
        this.grid = grid;
        this.values = values;
    }

    public static DeltaMap of(List<Quad> quads, Grid grid, Progress progress) {
        GridImages images = new GridImages(quads, grid);
        float[] values = new float[grid.size() * grid.size()];
        if (grid.size() <= MOST_NODES_AT_ONCE) {
            fillAtOnce(images, values);
        } else {
            int bands = DeltaBand.tilesAcross(grid.size());
            Parallel.forEach(bands, "δ map", progress, band -> new DeltaBand(images, band).fill(values));
        }
        for (int node : images.nodesOnImages()) {
            int row = node / grid.size();
            values[node] = (float) new QuadMeasures(quads, grid.node(node % grid.size(), row)).deltaRad();
        }
        return new DeltaMap(grid, values);
    }

    private static void fillAtOnce(GridImages images, float[] values) {
        float[] axis = images.coordinates(IntStream.range(0, images.gridSize()));
        DeltaKernel kernel = new DeltaKernel(values.length);
        kernel.start(axis, axis);
        for (int quad = 0; quad < images.quadCount(); quad++) {
            kernel.add(kernel.squaredResiduals(images, quad));
        }
        double[] sums = kernel.sums();
        float share = 1f / images.quadCount();
        for (int node = 0; node < values.length; node++) {
            values[node] = (float) Math.sqrt((float) sums[node] * share);
        }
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

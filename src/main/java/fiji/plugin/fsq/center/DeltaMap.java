package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/** δ in radians at every node of a grid, row by row from the lowest. The array is shared, not copied. */
public record DeltaMap(Grid grid, float[] values) {
    /** Along a side. Grids this small, as the search uses, gain nothing from tiles. */
    private static final int MOST_NODES_AT_ONCE = 64;

    public static DeltaMap of(List<Quad> quads, Grid grid, Progress progress) {
        if (grid.size() <= MOST_NODES_AT_ONCE) {
            return atOnce(quads, grid, new DeltaKernel(grid.size() * grid.size()));
        }
        ImagesOnGrid images = new ImagesOnGrid(quads, grid);
        float[] values = new float[grid.size() * grid.size()];
        int bands = DeltaBand.tilesAcross(grid.size());
        Parallel.forEach(bands, "δ map", progress, band -> new DeltaBand(images, band).fill(values));
        images.mendNodesOnImages(values);
        return new DeltaMap(grid, values);
    }

    /** For a grid whose nodes all fit in the kernel. */
    static DeltaMap atOnce(List<Quad> quads, Grid grid, DeltaKernel kernel) {
        ImagesOnGrid images = new ImagesOnGrid(quads, grid);
        float[] axis = images.coordinates(0, grid.size());
        kernel.start(axis, axis);
        kernel.addAll(images);
        double[] sums = kernel.sums();
        float[] values = new float[sums.length];
        float share = 1f / quads.size();
        for (int node = 0; node < values.length; node++) {
            values[node] = (float) Math.sqrt((float) sums[node] * share);
        }
        images.mendNodesOnImages(values);
        return new DeltaMap(grid, values);
    }

    public float at(int column, int row) {
        return values[row * grid.size() + column];
    }

    /** The same pixels, with the grid's column and row as dimensions 0 and 1. */
    public Img<FloatType> image() {
        return ArrayImgs.floats(values, grid.size(), grid.size());
    }
}

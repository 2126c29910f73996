package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A sampled lens traced to the source plane once, for one efficiency, so that the images of thousands of sources are quick to find. */
public final class TracedGrid {
    /** A block has so many cells along a side, and a bin of the source plane is as large. */
    private static final int SIDE = 4;

    private final SampledLens lens;
    private final double efficiency;
    private final Point first;
    private final int binsAcross;

    /** For each bin, the blocks that map into it. Those on the edge also stand for all that lies beyond. */
    private final List<List<Block>> bins;

    /** A square of cells, and the box in the source plane that it maps into. */
    private record Block(int left, int bottom, double lowX, double highX, double lowY, double highY) {
        boolean reaches(Point source) {
            return lowX <= source.x() && source.x() <= highX && lowY <= source.y() && source.y() <= highY;
        }
    }

    private TracedGrid(SampledLens lens, double efficiency) {
        this.lens = lens;
        this.efficiency = efficiency;
        first = lens.grid().node(0, 0);
        binsAcross = (lens.grid().size() - 2) / SIDE + 1;
        bins = new ArrayList<>();
        for (int bin = 0; bin < binsAcross * binsAcross; bin++) {
            bins.add(new ArrayList<>());
        }
    }

    public static TracedGrid of(SampledLens lens, double efficiency) {
        TracedGrid traced = new TracedGrid(lens, efficiency);
        for (int block = 0; block < traced.bins.size(); block++) {
            traced.file(traced.block(block % traced.binsAcross * SIDE, block / traced.binsAcross * SIDE));
        }
        return traced;
    }

    /** The same as {@link SampledLens#imagesNear}, in another order. */
    public List<Point> imagesNear(Point source) {
        List<Point> found = new ArrayList<>();
        for (Block block : bins.get(bin(source.y() - first.y()) * binsAcross + bin(source.x() - first.x()))) {
            if (block.reaches(source)) {
                lens.searchBlock(block.left, block.bottom, SIDE, source, efficiency, found);
            }
        }
        return found;
    }

    private Block block(int left, int bottom) {
        int last = lens.grid().size() - 1;
        double lowX = Double.POSITIVE_INFINITY;
        double highX = Double.NEGATIVE_INFINITY;
        double lowY = Double.POSITIVE_INFINITY;
        double highY = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < (SIDE + 1) * (SIDE + 1); node++) {
            int column = Math.min(last, left + node % (SIDE + 1));
            int row = Math.min(last, bottom + node / (SIDE + 1));
            double x = lens.sourceX(column, row, efficiency);
            double y = lens.sourceY(column, row, efficiency);
            lowX = Math.min(lowX, x);
            highX = Math.max(highX, x);
            lowY = Math.min(lowY, y);
            highY = Math.max(highY, y);
        }
        return new Block(left, bottom, lowX, highX, lowY, highY);
    }

    private void file(Block block) {
        int right = bin(block.highX - first.x());
        int top = bin(block.highY - first.y());
        for (int row = bin(block.lowY - first.y()); row <= top; row++) {
            for (int column = bin(block.lowX - first.x()); column <= right; column++) {
                bins.get(row * binsAcross + column).add(block);
            }
        }
    }

    private int bin(double offset) {
        return Math.max(
                0, Math.min(binsAcross - 1, (int) (offset / (SIDE * lens.grid().step()))));
    }
}

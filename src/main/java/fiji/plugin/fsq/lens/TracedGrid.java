package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A sampled lens traced to the source plane once, for one strength, so that the images of thousands of sources are quick to find. */
public final class TracedGrid {
    /** The smallest blocks have so many cells along a side. */
    private static final int LEAF = 4;

    private final SampledLens lens;
    private final double strength;
    private final Block whole;

    /** A square of cells, the box in the source plane that it maps into, and its quarters unless it is a leaf. */
    private record Block(int left, int bottom, Point low, Point high, List<Block> quarters) {}

    private TracedGrid(SampledLens lens, double strength, Block whole) {
        this.lens = lens;
        this.strength = strength;
        this.whole = whole;
    }

    public static TracedGrid of(SampledLens lens, double strength) {
        return new TracedGrid(
                lens,
                strength,
                block(
                        lens,
                        strength,
                        0,
                        0,
                        2 * Integer.highestOneBit(lens.grid().size() - 1)));
    }

    /** The same as {@link SampledLens#imagesNear}, in another order. */
    public List<Point> imagesNear(Point source) {
        List<Point> found = new ArrayList<>();
        search(whole, source, found);
        return found;
    }

    private void search(Block block, Point source, List<Point> found) {
        if (source.x() < block.low.x()
                || source.x() > block.high.x()
                || source.y() < block.low.y()
                || source.y() > block.high.y()) {
            return;
        }
        if (block.quarters.isEmpty()) {
            lens.searchBlock(block.left, block.bottom, LEAF, source, strength, found);
        }
        for (Block quarter : block.quarters) {
            search(quarter, source, found);
        }
    }

    private static Block block(SampledLens lens, double strength, int left, int bottom, int side) {
        int last = lens.grid().size() - 1;
        List<Block> quarters = new ArrayList<>();
        List<Point> reached = new ArrayList<>();
        if (side <= LEAF) {
            for (int row = bottom; row <= Math.min(last, bottom + side); row++) {
                for (int column = left; column <= Math.min(last, left + side); column++) {
                    reached.add(lens.miss(column, row, Point.ORIGIN, strength));
                }
            }
        } else {
            for (int row = bottom; row < Math.min(last, bottom + side); row += side / 2) {
                for (int column = left; column < Math.min(last, left + side); column += side / 2) {
                    Block quarter = block(lens, strength, column, row, side / 2);
                    quarters.add(quarter);
                    Collections.addAll(reached, quarter.low, quarter.high);
                }
            }
        }
        Point low = reached.get(0);
        Point high = low;
        for (Point point : reached) {
            low = new Point(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()));
            high = new Point(Math.max(high.x(), point.x()), Math.max(high.y(), point.y()));
        }
        return new Block(left, bottom, low, high, quarters);
    }
}

package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** How the source shows in some cells of a raster: along several rays through each, and then through the PSF. */
final class Projection {
    private static final int RAYS_ACROSS = 3;
    private static final int RAYS = RAYS_ACROSS * RAYS_ACROSS;

    /** Of the rays' places in a cell, along one axis. A PSF holds the blur by the pixel already. */
    static final double RAY_VARIANCE = (1 - 1.0 / RAYS) / 12;

    private final int[] cells;

    /** The PSF, as steps in a cell's number and their weights. */
    private final int[] taps;

    private final double[] tapWeights;

    /** For each cell whose light reaches the chosen ones, x and y in the source plane of each ray; null for the others. */
    private final float[][] rays;

    /** A sum of unknowns. */
    record Row(int[] unknowns, double[] shares) {}

    /** Gathers rows, one after the other. */
    private static final class RowSum implements SourceGrid.Shares {
        private final double[] shares;
        private final BitSet used = new BitSet();

        RowSum(SourceGrid grid) {
            shares = new double[grid.count()];
        }

        @Override
        public void add(int unknown, double share) {
            shares[unknown] += share;
            used.set(unknown);
        }

        Row take() {
            Row row = new Row(new int[used.cardinality()], new double[used.cardinality()]);
            int unknown = -1;
            for (int term = 0; term < row.unknowns.length; term++) {
                unknown = used.nextSetBit(unknown + 1);
                row.unknowns[term] = unknown;
                row.shares[term] = shares[unknown];
                shares[unknown] = 0;
            }
            used.clear();
            return row;
        }
    }

    /** Of the wanted cells it takes those that lie far enough from the raster's edges for the PSF. */
    Projection(TracedCells traced, Raster kernel, IntPredicate wanted) {
        int width = traced.x().width();
        int reach = kernel.width() / 2;
        int[] used = IntStream.range(0, kernel.size())
                .filter(tap -> kernel.at(tap) != 0)
                .toArray();
        taps = IntStream.of(used)
                .map(tap -> (reach - tap / kernel.width()) * width + reach - tap % kernel.width())
                .toArray();
        tapWeights = IntStream.of(used).mapToDouble(kernel::at).toArray();
        cells = IntStream.range(0, traced.x().size())
                .filter(cell -> Math.min(cell % width, cell / width) >= reach
                        && cell % width < width - reach
                        && cell / width < traced.x().height() - reach)
                .filter(wanted)
                .toArray();
        rays = new float[traced.x().size()][];
        for (int cell : cells) {
            for (int tap : taps) {
                if (rays[cell + tap] == null) {
                    rays[cell + tap] = raysThrough(traced, cell + tap);
                }
            }
        }
    }

    private static float[] raysThrough(TracedCells traced, int cell) {
        float[] places = new float[2 * RAYS];
        for (int ray = 0; ray < RAYS; ray++) {
            Point within =
                    new Point(ray % RAYS_ACROSS - 1, Math.floorDiv(ray, RAYS_ACROSS) - 1).times(1.0 / RAYS_ACROSS);
            Point source = traced.sourceAt(traced.x().middleOf(cell).plus(within));
            places[2 * ray] = (float) source.x();
            places[2 * ray + 1] = (float) source.y();
        }
        return places;
    }

    int size() {
        return cells.length;
    }

    /** The raster's number of one of the chosen cells. */
    int cell(int index) {
        return cells[index];
    }

    /** Values of the chosen cells on a raster like the given one, with NaN in the others. */
    Raster spread(double[] values, Raster like) {
        return like.filled(cell -> {
            int index = Arrays.binarySearch(cells, cell);
            return index < 0 ? Double.NaN : values[index];
        });
    }

    /** In each chosen cell. The shift is added to each ray's place in the source plane. */
    double[] imageOf(SourceMap source, Point shift) {
        double[] sharp = new double[rays.length];
        for (int cell = 0; cell < rays.length; cell++) {
            for (int ray = 0; rays[cell] != null && ray < RAYS; ray++) {
                sharp[cell] += source.at(new Point(rays[cell][2 * ray], rays[cell][2 * ray + 1]).plus(shift)) / RAYS;
            }
        }
        double[] blurred = new double[cells.length];
        for (int index = 0; index < cells.length; index++) {
            for (int tap = 0; tap < taps.length; tap++) {
                blurred[index] += tapWeights[tap] * sharp[cells[index] + taps[tap]];
            }
        }
        return blurred;
    }

    /** For each unknown, the highest of the values of the chosen cells whose rays pass it. */
    double[] highestAt(SourceGrid grid, Point shift, double[] values) {
        double[] highest = new double[grid.count()];
        for (int index = 0; index < cells.length; index++) {
            float[] places = rays[cells[index]];
            double value = values[index];
            for (int ray = 0; ray < RAYS; ray++) {
                grid.interpolate(
                        places[2 * ray] + shift.x(),
                        places[2 * ray + 1] + shift.y(),
                        (unknown, share) -> highest[unknown] = Math.max(highest[unknown], value));
            }
        }
        return highest;
    }

    /** {@link #imageOf} as a matrix: it hands over each chosen cell's row, with its index. */
    void forEachRow(SourceGrid grid, Point shift, ObjIntConsumer<Row> action) {
        RowSum sum = new RowSum(grid);
        Row[] sharp = new Row[rays.length];
        for (int cell = 0; cell < rays.length; cell++) {
            if (rays[cell] != null) {
                for (int ray = 0; ray < RAYS; ray++) {
                    grid.interpolate(rays[cell][2 * ray] + shift.x(), rays[cell][2 * ray + 1] + shift.y(), sum);
                }
                sharp[cell] = sum.take();
            }
        }
        for (int index = 0; index < cells.length; index++) {
            for (int tap = 0; tap < taps.length; tap++) {
                Row part = sharp[cells[index] + taps[tap]];
                for (int term = 0; term < part.unknowns.length; term++) {
                    sum.add(part.unknowns[term], tapWeights[tap] / RAYS * part.shares[term]);
                }
            }
            action.accept(sum.take(), index);
        }
    }
}

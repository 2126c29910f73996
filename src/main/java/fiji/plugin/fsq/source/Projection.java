package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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

        RowSum(int unknowns) {
            shares = new double[unknowns];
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

    private Projection(Projection other, float[][] rays) {
        cells = other.cells;
        taps = other.taps;
        tapWeights = other.tapWeights;
        this.rays = rays;
    }

    /** With the rays through each cell of the raster moved in the source plane. */
    Projection moved(IntFunction<Point> ofCell) {
        float[][] moved = new float[rays.length][];
        for (int cell = 0; cell < rays.length; cell++) {
            if (rays[cell] != null) {
                Point step = ofCell.apply(cell);
                moved[cell] = rays[cell].clone();
                for (int ray = 0; ray < RAYS; ray++) {
                    moved[cell][2 * ray] += (float) step.x();
                    moved[cell][2 * ray + 1] += (float) step.y();
                }
            }
        }
        return new Projection(this, moved);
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

    /** Where the middle of one of the chosen cells comes from. */
    Point sourceOf(int index) {
        float[] places = rays[cells[index]];
        return new Point(places[RAYS - 1], places[RAYS]);
    }

    /** In the chosen cells. */
    double[] valuesOf(Raster raster) {
        return IntStream.of(cells).mapToDouble(raster::at).toArray();
    }

    /** Values of the chosen cells on a raster like the given one, with NaN in the others. */
    Raster spread(double[] values, Raster like) {
        Raster spread = like.filled(cell -> Double.NaN);
        for (int index = 0; index < cells.length; index++) {
            spread.values()[cells[index]] = (float) values[index];
        }
        return spread;
    }

    /** In each chosen cell. */
    double[] imageOf(SourceMap source) {
        return blurred(cell -> sharp(source, cell, Point.ORIGIN));
    }

    /** For each way to move the rays, as {@link #moved} takes it, what that adds to the image, to first order. */
    List<double[]> slopesOf(SourceMap source, List<IntFunction<Point>> moves) {
        double probe = source.grid().step() / 2;
        Point[] gradients = new Point[rays.length];
        for (int cell = 0; cell < rays.length; cell++) {
            if (rays[cell] != null) {
                gradients[cell] = new Point(
                                sharp(source, cell, new Point(probe, 0)) - sharp(source, cell, new Point(-probe, 0)),
                                sharp(source, cell, new Point(0, probe)) - sharp(source, cell, new Point(0, -probe)))
                        .times(0.5 / probe);
            }
        }
        return moves.stream()
                .map(move -> blurred(cell -> gradients[cell].dot(move.apply(cell))))
                .toList();
    }

    private double sharp(SourceMap source, int cell, Point shift) {
        double sum = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            sum += source.at(new Point(rays[cell][2 * ray], rays[cell][2 * ray + 1]).plus(shift));
        }
        return sum / RAYS;
    }

    private double[] blurred(IntToDoubleFunction ofCell) {
        double[] sharp = new double[rays.length];
        Arrays.setAll(sharp, cell -> rays[cell] == null ? 0 : ofCell.applyAsDouble(cell));
        double[] blurred = new double[cells.length];
        for (int index = 0; index < cells.length; index++) {
            for (int tap = 0; tap < taps.length; tap++) {
                blurred[index] += tapWeights[tap] * sharp[cells[index] + taps[tap]];
            }
        }
        return blurred;
    }

    /** For each unknown, the highest of the values of the chosen cells whose rays pass it. */
    double[] highestAt(SourceGrid grid, double[] values) {
        double[] highest = new double[grid.count()];
        for (int index = 0; index < cells.length; index++) {
            float[] places = rays[cells[index]];
            double value = values[index];
            for (int ray = 0; ray < RAYS; ray++) {
                grid.interpolate(
                        places[2 * ray],
                        places[2 * ray + 1],
                        (unknown, share) -> highest[unknown] = Math.max(highest[unknown], value));
            }
        }
        return highest;
    }

    /** {@link #imageOf} as a matrix: it hands over each chosen cell's row, with its index. The rows hold the allowance's unknowns too. */
    void forEachRow(SourceGrid grid, Allowance allowance, ObjIntConsumer<Row> action) {
        RowSum sum = new RowSum(allowance.end());
        Row[] sharp = new Row[rays.length];
        for (int cell = 0; cell < rays.length; cell++) {
            if (rays[cell] != null) {
                for (int ray = 0; ray < RAYS; ray++) {
                    grid.interpolate(rays[cell][2 * ray], rays[cell][2 * ray + 1], sum);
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
            allowance.sharesIn(index, sum);
            action.accept(sum.take(), index);
        }
    }
}

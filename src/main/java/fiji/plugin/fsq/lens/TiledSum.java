package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum of many lenses at every node of a grid. In each tile of the grid only the near ones are summed node by node: the
 * others are so smooth there that a polynomial through a few points holds them to about 1e-5.
 */
public record TiledSum(List<Lens> lenses, Grid grid) {
    // In nodes of the grid.
    private static final int TILE = 32;
    private static final double NEAR = 48;

    private static final int ORDER = 8;

    /** Chebyshev's points across a tile, and for each node of it their weights in the polynomial. */
    private static final double[] KNOTS = IntStream.range(0, ORDER)
            .mapToDouble(k -> (TILE - 1) / 2.0 * (1 - Math.cos(Math.PI * (k + 0.5) / ORDER)))
            .toArray();

    private static final double[][] WEIGHTS =
            IntStream.range(0, TILE).mapToObj(TiledSum::weightsAt).toArray(double[][]::new);

    /** Adds what a lens has at points in a row to the sums, from a node on. */
    @FunctionalInterface
    private interface Measure {
        void add(Lens lens, double[] xs, double y, float[] sums, int node);
    }

    /** It is zero in the grid's middle, since a constant would use up the digits that its second derivatives need. */
    public float[] potential() {
        return sum(1, (lens, xs, y, sums, node) -> {
            double zero = lens.potential(grid.middle());
            for (int i = 0; i < xs.length; i++) {
                sums[node + i] += (float) (lens.potential(new Point(xs[i], y)) - zero);
            }
        });
    }

    /** The five numbers of a {@link LensField} for each node. */
    float[] fields() {
        return sum(SampledLens.FIELDS, (lens, xs, y, sums, node) -> {
            double[] ys = new double[xs.length];
            Arrays.fill(ys, y);
            Derivatives[] row = lens.at(xs, ys);
            for (int i = 0; i < row.length; i++) {
                row[i].addFieldTo(sums, node + i);
            }
        });
    }

    private float[] sum(int count, Measure measure) {
        float[] sums = new float[count * grid.size() * grid.size()];
        int tiles = (grid.size() + TILE - 1) / TILE;
        Parallel.forEach(
                tiles * tiles,
                "",
                Progress.NONE,
                tile -> fill(sums, count, measure, tile % tiles * TILE, tile / tiles * TILE));
        return sums;
    }

    private void fill(float[] sums, int count, Measure measure, int left, int bottom) {
        Point middle = grid.node(left + (TILE - 1) / 2.0, bottom + (TILE - 1) / 2.0);
        List<Lens> near = new ArrayList<>();
        List<Lens> far = new ArrayList<>();
        for (Lens lens : lenses) {
            (lens.smoothReach(middle) < NEAR * grid.step() ? near : far).add(lens);
        }
        double[] knotXs = new double[ORDER];
        Arrays.setAll(knotXs, k -> grid.node(left + KNOTS[k], 0).x());
        double[] xs = new double[Math.min(TILE, grid.size() - left)];
        Arrays.setAll(xs, column -> grid.node(left + column, 0).x());

        Lens farSum = new LensSum(far);
        float[] atKnots = new float[count * ORDER * ORDER];
        for (int k = 0; k < ORDER; k++) {
            measure.add(farSum, knotXs, grid.node(0, bottom + KNOTS[k]).y(), atKnots, k * ORDER);
        }
        Lens nearSum = new LensSum(near);
        for (int row = 0; row < Math.min(TILE, grid.size() - bottom); row++) {
            int first = (bottom + row) * grid.size() + left;
            float[] alongRow = new float[count * ORDER];
            interpolate(WEIGHTS[row], atKnots, alongRow, 0);
            interpolateRow(alongRow, xs.length, sums, count * first);
            if (!near.isEmpty()) {
                measure.add(nearSum, xs, grid.node(0, bottom + row).y(), sums, first);
            }
        }
    }

    private static void interpolateRow(float[] atKnots, int columns, float[] values, int start) {
        for (int column = 0; column < columns; column++) {
            interpolate(WEIGHTS[column], atKnots, values, start + column * atKnots.length / ORDER);
        }
    }

    /** Each knot has several numbers, and as many are written from the start on. */
    private static void interpolate(double[] weights, float[] atKnots, float[] values, int start) {
        int count = atKnots.length / ORDER;
        for (int i = 0; i < count; i++) {
            double value = 0;
            for (int k = 0; k < ORDER; k++) {
                value += weights[k] * atKnots[k * count + i];
            }
            values[start + i] = (float) value;
        }
    }

    /** Lagrange's. */
    private static double[] weightsAt(int node) {
        double[] weights = new double[ORDER];
        Arrays.fill(weights, 1);
        for (int k = 0; k < ORDER; k++) {
            for (int j = 0; j < ORDER; j++) {
                weights[k] *= j == k ? 1 : (node - KNOTS[j]) / (KNOTS[k] - KNOTS[j]);
            }
        }
        return weights;
    }
}

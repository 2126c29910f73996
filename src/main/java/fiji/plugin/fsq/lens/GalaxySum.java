package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sum of many galaxies at every node of a grid. In each tile of the grid only the near ones are summed node by node: the
 * others are so smooth there that a polynomial through a few points holds them to about 1e-4.
 */
public record GalaxySum(List<TruncatedSphere> galaxies, Grid grid) {
    // In nodes of the grid.
    private static final int TILE = 32;
    private static final double NEAR = 24;

    private static final int ORDER = 6;

    /** Chebyshev's points across a tile, and for each node of it their weights in the polynomial. */
    private static final double[] KNOTS = IntStream.range(0, ORDER)
            .mapToDouble(k -> (TILE - 1) / 2.0 * (1 - Math.cos(Math.PI * (k + 0.5) / ORDER)))
            .toArray();

    private static final double[][] WEIGHTS =
            IntStream.range(0, TILE).mapToObj(GalaxySum::weightsAt).toArray(double[][]::new);

    public float[] potential() {
        return sum(1, (lens, at) -> new double[] {lens.potential(at)});
    }

    /** The five numbers of a {@link LensField} for each node. */
    float[] fields() {
        return sum(SampledLens.FIELDS, (lens, at) -> {
            LensField field = lens.at(at);
            return new double[] {
                field.deflectionX(), field.deflectionY(), field.convergence(), field.shear1(), field.shear2()
            };
        });
    }

    private float[] sum(int count, BiFunction<Lens, Point, double[]> measure) {
        float[] sums = new float[count * grid.size() * grid.size()];
        int tiles = galaxies.isEmpty() ? 0 : (grid.size() + TILE - 1) / TILE;
        Parallel.forEach(
                tiles * tiles,
                "",
                Progress.NONE,
                tile -> fill(sums, count, measure, tile % tiles * TILE, tile / tiles * TILE));
        return sums;
    }

    private void fill(float[] sums, int count, BiFunction<Lens, Point, double[]> measure, int left, int bottom) {
        Square tile = new Square(grid.node(left + (TILE - 1) / 2.0, bottom + (TILE - 1) / 2.0), TILE * grid.step() / 2);
        Map<Boolean, List<TruncatedSphere>> byNearness = galaxies.stream()
                .collect(Collectors.partitioningBy(
                        galaxy -> tile.clamp(galaxy.center()).distanceTo(galaxy.center()) < NEAR * grid.step()));
        Lens near = new LensSum(byNearness.get(true));
        Lens far = new LensSum(byNearness.get(false));
        double[][] atKnots = new double[ORDER * ORDER][];
        Arrays.setAll(atKnots, k -> measure.apply(far, grid.node(left + KNOTS[k % ORDER], bottom + KNOTS[k / ORDER])));
        for (int row = 0; row < Math.min(TILE, grid.size() - bottom); row++) {
            double[][] alongRow = new double[ORDER][count];
            for (int k = 0; k < ORDER; k++) {
                addInterpolated(alongRow[k], WEIGHTS[row], atKnots, k, ORDER);
            }
            fillRow(sums, (bottom + row) * grid.size() + left, alongRow, at -> measure.apply(near, at));
        }
    }

    /** The nodes of a tile's row, from the far galaxies at its knots and the near ones at each node. */
    private void fillRow(float[] sums, int first, double[][] far, Function<Point, double[]> near) {
        for (int column = 0; column < Math.min(TILE, grid.size() - first % grid.size()); column++) {
            double[] values = near.apply(grid.node(first + column));
            addInterpolated(values, WEIGHTS[column], far, 0, 1);
            for (int field = 0; field < values.length; field++) {
                sums[values.length * (first + column) + field] = (float) values[field];
            }
        }
    }

    /** Along a line of knots, which are given by the first one and the stride. */
    private static void addInterpolated(double[] sums, double[] weights, double[][] atKnots, int first, int stride) {
        for (int i = 0; i < sums.length; i++) {
            for (int k = 0; k < ORDER; k++) {
                sums[i] += weights[k] * atKnots[first + k * stride][i];
            }
        }
    }

    /** Lagrange's. */
    private static double[] weightsAt(int node) {
        return IntStream.range(0, ORDER)
                .mapToDouble(k -> IntStream.range(0, ORDER)
                        .filter(j -> j != k)
                        .mapToDouble(j -> (node - KNOTS[j]) / (KNOTS[k] - KNOTS[j]))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
    }
}

package fiji.plugin.fsq.geometry;

import fiji.plugin.fsq.base.Vectors;
import java.util.Arrays;

/** Catmull and Rom's. Beyond a grid, values are as on its edge. */
public final class CubicInterpolation {
    private static final int TAPS = 4;

    /** The four nodes along one axis that a place takes its value from. */
    private record Taps(int[] nodes, double[] weights) {
        static Taps at(double offset, Grid grid) {
            int last = grid.size() - 1;
            double place = Math.max(0, Math.min(last, offset / grid.step() + last / 2.0));
            Taps taps = new Taps(new int[TAPS], new double[TAPS]);
            for (int k = 0; k < TAPS; k++) {
                int node = (int) place - 1 + k;
                taps.nodes[k] = Math.max(0, Math.min(last, node));
                taps.weights[k] = weight(place - node);
            }
            return taps;
        }

        double of(float[] values, int first, int stride) {
            double sum = 0;
            for (int k = 0; k < nodes.length; k++) {
                sum += weights[k] * values[first + stride * nodes[k]];
            }
            return sum;
        }
    }

    private CubicInterpolation() {}

    /** Of a node that is so many steps away. */
    public static double weight(double offset) {
        double t = Math.abs(offset);
        return t < 1 ? 1 + t * t * (1.5 * t - 2.5) : Math.max(0, 2 - t) * (2 - t) * (1 - t) / 2;
    }

    /**
     * Adds the values on a coarse grid to the sums on a fine one, first along x and then along y. Both arrays hold one or more
     * numbers for each node, row by row.
     */
    public static void add(Grid coarse, float[] values, Grid fine, float[] sums) {
        int count = values.length / (coarse.size() * coarse.size());
        Taps[] alongX = new Taps[fine.size()];
        for (int column = 0; column < fine.size(); column++) {
            alongX[column] = Taps.at(fine.node(column, 0).x() - coarse.middle().x(), coarse);
        }
        double[][] rows = new double[coarse.size()][];
        for (int row = 0; row < coarse.size(); row++) {
            rows[row] = widened(values, count * row * coarse.size(), count, alongX);
        }
        double[] line = new double[count * fine.size()];
        double[][] tapped = new double[TAPS][];
        for (int row = 0; row < fine.size(); row++) {
            Taps alongY = Taps.at(fine.node(0, row).y() - coarse.middle().y(), coarse);
            Arrays.setAll(tapped, k -> rows[alongY.nodes[k]]);
            Vectors.add(line, tapped, alongY.weights);
            moveTo(sums, row * line.length, line);
        }
    }

    private static double[] widened(float[] values, int start, int count, Taps[] alongX) {
        double[] row = new double[count * alongX.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = alongX[i / count].of(values, start + i % count, count);
        }
        return row;
    }

    private static void moveTo(float[] sums, int start, double[] line) {
        for (int i = 0; i < line.length; i++) {
            sums[start + i] += (float) line[i];
            line[i] = 0;
        }
    }
}

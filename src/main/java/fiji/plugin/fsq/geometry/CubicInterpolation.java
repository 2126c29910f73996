package fiji.plugin.fsq.geometry;

/** Catmull and Rom's. Beyond a grid, values are as on its edge. */
public final class CubicInterpolation {
    private static final int TAPS = 4;

    /** The four nodes along one axis that a place takes its value from. */
    private record Taps(int[] nodes, float[] weights) {
        static Taps at(double offset, Grid grid) {
            int last = grid.size() - 1;
            double place = Math.max(0, Math.min(last, offset / grid.step() + last / 2.0));
            Taps taps = new Taps(new int[TAPS], new float[TAPS]);
            for (int k = 0; k < TAPS; k++) {
                int node = (int) place - 1 + k;
                taps.nodes[k] = Math.max(0, Math.min(last, node));
                taps.weights[k] = (float) weight(place - node);
            }
            return taps;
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
        float[][] rows = new float[coarse.size()][];
        for (int row = 0; row < coarse.size(); row++) {
            rows[row] = widened(values, count * row * coarse.size(), count, alongX);
        }
        for (int row = 0; row < fine.size(); row++) {
            addRow(rows, Taps.at(fine.node(0, row).y() - coarse.middle().y(), coarse), sums, count * row * fine.size());
        }
    }

    private static float[] widened(float[] values, int start, int count, Taps[] alongX) {
        float[] row = new float[count * alongX.length];
        for (int i = 0; i < row.length; i++) {
            int[] nodes = alongX[i / count].nodes;
            float[] weights = alongX[i / count].weights;
            int at = start + i % count;
            row[i] = weights[0] * values[at + count * nodes[0]]
                    + weights[1] * values[at + count * nodes[1]]
                    + weights[2] * values[at + count * nodes[2]]
                    + weights[3] * values[at + count * nodes[3]];
        }
        return row;
    }

    private static void addRow(float[][] rows, Taps alongY, float[] sums, int start) {
        float[] weights = alongY.weights;
        float[] first = rows[alongY.nodes[0]];
        float[] second = rows[alongY.nodes[1]];
        float[] third = rows[alongY.nodes[2]];
        float[] fourth = rows[alongY.nodes[3]];
        for (int i = 0; i < first.length; i++) {
            sums[start + i] +=
                    weights[0] * first[i] + weights[1] * second[i] + weights[2] * third[i] + weights[3] * fourth[i];
        }
    }
}

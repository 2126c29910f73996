package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.FundamentalSurface;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** The yardstick: 1001 × 1001 nodes for 300 quads, on one thread, in doubles, with Math.atan2. */
final class PlainMap {
    /** All rows cost the same, so one in so many is timed for all. */
    private static final int ROWS_PER_TIMED = 4;

    private final List<Quad> quads = Inputs.quads();
    private final int size = Inputs.MAP.size();
    private final double[] values = new double[size * size];

    /** The time for one of several equal parts of the map. Their rows are interleaved. */
    double secondsForPart(int part, int parts) {
        long start = System.nanoTime();
        int timed = 0;
        for (int row = part; row < size; row += parts * ROWS_PER_TIMED) {
            fillRow(row);
            timed++;
        }
        return (System.nanoTime() - start) / 1e9 / timed * size / parts;
    }

    private void fillRow(int row) {
        for (int column = 0; column < size; column++) {
            values[row * size + column] = delta(Inputs.MAP.node(column, row));
        }
    }

    private double delta(Point center) {
        double squares = 0;
        for (Quad quad : quads) {
            Point ray2 = quad.second().minus(center);
            Point ray3 = quad.third().minus(center);
            double theta12 = quad.first().minus(center).angleTo(ray2);
            double theta34 = ray3.angleTo(quad.fourth().minus(center));
            double residual = ray2.angleTo(ray3) - FundamentalSurface.theta23(theta12, theta34);
            squares += residual * residual;
        }
        return Math.sqrt(squares / quads.size());
    }
}

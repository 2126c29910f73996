package fiji.plugin.fsq.center;

import static fiji.plugin.fsq.center.FundamentalSurface.C00;
import static fiji.plugin.fsq.center.FundamentalSurface.C01;
import static fiji.plugin.fsq.center.FundamentalSurface.C02;
import static fiji.plugin.fsq.center.FundamentalSurface.C03;
import static fiji.plugin.fsq.center.FundamentalSurface.C04;
import static fiji.plugin.fsq.center.FundamentalSurface.C10;
import static fiji.plugin.fsq.center.FundamentalSurface.C11;
import static fiji.plugin.fsq.center.FundamentalSurface.C12;
import static fiji.plugin.fsq.center.FundamentalSurface.C13;
import static fiji.plugin.fsq.center.FundamentalSurface.C20;
import static fiji.plugin.fsq.center.FundamentalSurface.C21;
import static fiji.plugin.fsq.center.FundamentalSurface.C22;
import static fiji.plugin.fsq.center.FundamentalSurface.C30;
import static fiji.plugin.fsq.center.FundamentalSurface.C31;
import static fiji.plugin.fsq.center.FundamentalSurface.C40;

import java.util.Arrays;

/**
 * The tuned path: quads' squared residuals at many grid nodes at once, in floats. Each loop is short and has no branch,
 * because only then does the JIT turn it into vector instructions; merging two of them makes the map ten times slower.
 */
final class DeltaKernel {
    /** Longer float sums would lose digits. */
    private static final int PASSES_PER_FLOAT_SUM = 64;

    private static final float HALF_PI = (float) (Math.PI / 2);
    private static final float NEVER_ZERO = 1e-30f;

    // A minimax fit of 2·atan(t) on [−1, 1] by odd powers of t, good to 1e-7.
    private static final float ATAN1 = 1.99999867f;
    private static final float ATAN3 = -0.666597215f;
    private static final float ATAN5 = 0.398931307f;
    private static final float ATAN7 = -0.278172561f;
    private static final float ATAN9 = 0.192843869f;
    private static final float ATAN11 = -0.111824547f;
    private static final float ATAN13 = 0.043725841f;
    private static final float ATAN15 = -0.00810911351f;

    private final float[] columns;
    private final float[] rows;
    private final float[][] raysX;
    private final float[][] raysY;
    private final float[][] angles;
    private final float[] floatSums;
    private double[] sums = {};
    private int passesInFloatSums;

    /** The capacity is the most nodes at once. Fewer are repeated for several quads, because short loops are slow. */
    DeltaKernel(int capacity) {
        columns = new float[capacity];
        rows = new float[capacity];
        raysX = new float[][] {new float[capacity], new float[capacity]};
        raysY = new float[][] {new float[capacity], new float[capacity]};
        angles = new float[][] {new float[capacity], new float[capacity], new float[capacity]};
        floatSums = new float[capacity];
    }

    /** Places the nodes row by row, at every pair of these coordinates, and starts new sums. */
    void start(float[] columnsOfNodes, float[] rowsOfNodes) {
        int width = columnsOfNodes.length;
        int nodes = width * rowsOfNodes.length;
        for (int row = 0; row < rowsOfNodes.length; row++) {
            System.arraycopy(columnsOfNodes, 0, columns, row * width, width);
            Arrays.fill(rows, row * width, (row + 1) * width, rowsOfNodes[row]);
        }
        for (int from = nodes; from + nodes <= columns.length; from += nodes) {
            System.arraycopy(columns, 0, columns, from, nodes);
            System.arraycopy(rows, 0, rows, from, nodes);
        }
        sums = new double[nodes];
    }

    void addAll(ImagesOnGrid images) {
        int atOnce = columns.length / sums.length;
        for (int first = 0; first < images.quadCount(); first += atOnce) {
            int count = Math.min(atOnce, images.quadCount() - first);
            add(squaredResiduals(images, first, count), count);
        }
    }

    /** The squared residual at each node, for one quad after another, in an array that the next call overwrites. */
    float[] squaredResiduals(ImagesOnGrid images, int firstQuad, int quads) {
        int nodes = sums.length;
        int length = quads * nodes;
        for (int image = 0; image < 4; image++) {
            int now = image % 2;
            for (int quad = 0; quad < quads; quad++) {
                double column = images.column(firstQuad + quad, image);
                double row = images.row(firstQuad + quad, image);
                int from = quad * nodes;
                rays(images.nearestNode(column), images.offset(column), columns, raysX[now], from, from + nodes);
                rays(images.nearestNode(row), images.offset(row), rows, raysY[now], from, from + nodes);
            }
            if (image > 0) {
                halfAngleTangents(raysX[0], raysY[0], raysX[1], raysY[1], angles[image - 1], length);
                tangentsToAngles(angles[image - 1], length);
            }
        }
        subtractLowPowers(angles[0], angles[2], angles[1], length);
        subtractHighPowersAndSquare(angles[0], angles[2], angles[1], length);
        return angles[1];
    }

    void add(float[] squares, int quads) {
        addTo(floatSums, squares, quads * sums.length);
        if (++passesInFloatSums == PASSES_PER_FLOAT_SUM) {
            sums();
        }
    }

    /** All that was added since {@link #start}. */
    double[] sums() {
        for (int from = 0; from + sums.length <= floatSums.length; from += sums.length) {
            for (int node = 0; node < sums.length; node++) {
                sums[node] += floatSums[from + node];
            }
        }
        Arrays.fill(floatSums, 0);
        passesInFloatSums = 0;
        return sums;
    }

    private static void rays(float nearestNode, float offset, float[] nodes, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = nearestNode - nodes[i] + offset;
        }
    }

    /** For rays with dot product d and absolute cross product c: tan((π/2 − θ)/2) = d / (c + √(d² + c²)). */
    private static void halfAngleTangents(float[] ax, float[] ay, float[] bx, float[] by, float[] out, int length) {
        for (int i = 0; i < length; i++) {
            float dot = ax[i] * bx[i] + ay[i] * by[i];
            float cross = Math.abs(ax[i] * by[i] - ay[i] * bx[i]);
            out[i] = dot / (cross + (float) Math.sqrt(dot * dot + cross * cross + NEVER_ZERO));
        }
    }

    private static void tangentsToAngles(float[] values, int length) {
        for (int i = 0; i < length; i++) {
            float t = values[i];
            float u = t * t;
            float high = ATAN9 + u * (ATAN11 + u * (ATAN13 + u * ATAN15));
            values[i] = HALF_PI - t * (ATAN1 + u * (ATAN3 + u * (ATAN5 + u * (ATAN7 + u * high))));
        }
    }

    private static void subtractLowPowers(float[] theta12, float[] theta34, float[] theta23, int length) {
        for (int i = 0; i < length; i++) {
            float b = theta34[i];
            float power0 = (float) C00 + b * ((float) C01 + b * ((float) C02 + b * ((float) C03 + b * (float) C04)));
            float power1 = (float) C10 + b * ((float) C11 + b * ((float) C12 + b * (float) C13));
            theta23[i] -= power0 + theta12[i] * power1;
        }
    }

    private static void subtractHighPowersAndSquare(float[] theta12, float[] theta34, float[] rest, int length) {
        for (int i = 0; i < length; i++) {
            float a = theta12[i];
            float b = theta34[i];
            float power2 = (float) C20 + b * ((float) C21 + b * (float) C22);
            float power3 = (float) C30 + b * (float) C31;
            float residual = rest[i] - a * a * (power2 + a * (power3 + a * (float) C40));
            rest[i] = residual * residual;
        }
    }

    private static void addTo(float[] total, float[] more, int length) {
        for (int i = 0; i < length; i++) {
            total[i] += more[i];
        }
    }
}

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
    private static final int QUADS_PER_FLOAT_SUM = 64;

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
    private final double[] sums;
    private int quadsInFloatSums;

    DeltaKernel(int nodes) {
        columns = new float[nodes];
        rows = new float[nodes];
        raysX = new float[2][nodes];
        raysY = new float[2][nodes];
        angles = new float[3][nodes];
        floatSums = new float[nodes];
        sums = new double[nodes];
    }

    /** Places the nodes row by row, at every pair of these coordinates, and clears the sums. */
    void start(float[] columnsOfNodes, float[] rowsOfNodes) {
        int width = columnsOfNodes.length;
        for (int row = 0; row < rowsOfNodes.length; row++) {
            System.arraycopy(columnsOfNodes, 0, columns, row * width, width);
            Arrays.fill(rows, row * width, (row + 1) * width, rowsOfNodes[row]);
        }
        Arrays.fill(sums, 0);
    }

    /** The quad's squared residual at each node, in an array that the next call overwrites. */
    float[] squaredResiduals(GridImages images, int quad) {
        for (int image = 0; image < 4; image++) {
            GridImages.Image at = images.at(quad, image);
            int now = image % 2;
            rays(at.column(), at.dx(), columns, raysX[now]);
            rays(at.row(), at.dy(), rows, raysY[now]);
            if (image > 0) {
                halfAngleTangents(raysX[0], raysY[0], raysX[1], raysY[1], angles[image - 1]);
                tangentsToAngles(angles[image - 1]);
            }
        }
        subtractLowPowers(angles[0], angles[2], angles[1]);
        subtractHighPowersAndSquare(angles[0], angles[2], angles[1]);
        return angles[1];
    }

    void add(float[] squares) {
        addTo(floatSums, squares);
        if (++quadsInFloatSums == QUADS_PER_FLOAT_SUM) {
            sums();
        }
    }

    /** All that was added since {@link #start}. */
    double[] sums() {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += floatSums[i];
        }
        Arrays.fill(floatSums, 0);
        quadsInFloatSums = 0;
        return sums;
    }

    private static void rays(float nearestNode, float offset, float[] nodes, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = nearestNode - nodes[i] + offset;
        }
    }

    /** For rays with dot product d and absolute cross product c: tan((π/2 − θ)/2) = d / (c + √(d² + c²)). */
    private static void halfAngleTangents(float[] ax, float[] ay, float[] bx, float[] by, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float dot = ax[i] * bx[i] + ay[i] * by[i];
            float cross = Math.abs(ax[i] * by[i] - ay[i] * bx[i]);
            out[i] = dot / (cross + (float) Math.sqrt(dot * dot + cross * cross + NEVER_ZERO));
        }
    }

    private static void tangentsToAngles(float[] values) {
        for (int i = 0; i < values.length; i++) {
            float t = values[i];
            float u = t * t;
            float high = ATAN9 + u * (ATAN11 + u * (ATAN13 + u * ATAN15));
            values[i] = HALF_PI - t * (ATAN1 + u * (ATAN3 + u * (ATAN5 + u * (ATAN7 + u * high))));
        }
    }

    private static void subtractLowPowers(float[] theta12, float[] theta34, float[] theta23) {
        for (int i = 0; i < theta23.length; i++) {
            float b = theta34[i];
            float power0 = (float) C00 + b * ((float) C01 + b * ((float) C02 + b * ((float) C03 + b * (float) C04)));
            float power1 = (float) C10 + b * ((float) C11 + b * ((float) C12 + b * (float) C13));
            theta23[i] -= power0 + theta12[i] * power1;
        }
    }

    private static void subtractHighPowersAndSquare(float[] theta12, float[] theta34, float[] rest) {
        for (int i = 0; i < rest.length; i++) {
            float a = theta12[i];
            float b = theta34[i];
            float power2 = (float) C20 + b * ((float) C21 + b * (float) C22);
            float power3 = (float) C30 + b * (float) C31;
            float residual = rest[i] - a * a * (power2 + a * (power3 + a * (float) C40));
            rest[i] = residual * residual;
        }
    }

    private static void addTo(float[] total, float[] more) {
        for (int i = 0; i < total.length; i++) {
            total[i] += more[i];
        }
    }
}

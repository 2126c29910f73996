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

/**
 * The tuned path: δ at a run of grid nodes, in floats. Each loop is short and has no branch, because only then does
 * the JIT turn it into vector instructions; merging two of them makes the map several times slower.
 */
final class DeltaTile {
    /** Long enough to hide a vector loop's start and end, short enough that all arrays stay in cache. */
    static final int NODES = 4096;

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
    private final float[] theta12;
    private final float[] theta23;
    private final float[] theta34;
    private final float[] floatSums;

    private DeltaTile(int size, int firstNode, int count, float nodeSpacing) {
        columns = new float[count];
        rows = new float[count];
        theta12 = new float[count];
        theta23 = new float[count];
        theta34 = new float[count];
        floatSums = new float[count];
        int row = firstNode / size;
        int column = firstNode % size;
        for (int i = 0; i < count; i++) {
            columns[i] = column * nodeSpacing;
            rows[i] = row * nodeSpacing;
            if (++column == size) {
                column = 0;
                row++;
            }
        }
    }

    /** Fills up to {@link #NODES} values of the map, from the given node on. */
    static void fill(GridImages images, int firstNode, float[] map) {
        int count = Math.min(NODES, map.length - firstNode);
        DeltaTile tile = new DeltaTile(images.gridSize(), firstNode, count, images.nodeSpacing());
        int quads = images.quadCount();
        double[] sums = new double[count];
        for (int quad = 0; quad < quads; quad++) {
            tile.add(images, quad);
            if (quad % QUADS_PER_FLOAT_SUM == QUADS_PER_FLOAT_SUM - 1 || quad == quads - 1) {
                drain(tile.floatSums, sums);
            }
        }
        rootMeans(sums, 1.0 / quads, map, firstNode);
    }

    private void add(GridImages images, int quad) {
        angles(images.at(quad, 0), images.at(quad, 1), theta12);
        angles(images.at(quad, 1), images.at(quad, 2), theta23);
        angles(images.at(quad, 2), images.at(quad, 3), theta34);
        subtractLowPowers(theta12, theta34, theta23);
        addSquaredResiduals(theta12, theta34, theta23, floatSums);
    }

    private void angles(GridImages.Image from, GridImages.Image to, float[] out) {
        halfAngleTangents(from, to, columns, rows, out);
        tangentsToAngles(out);
    }

    /** For rays with dot product d and absolute cross product c: tan((π/2 − θ)/2) = d / (c + √(d² + c²)). */
    private static void halfAngleTangents(
            GridImages.Image from, GridImages.Image to, float[] columns, float[] rows, float[] out) {
        float fromColumn = from.column();
        float fromRow = from.row();
        float fromDx = from.dx();
        float fromDy = from.dy();
        float toColumn = to.column();
        float toRow = to.row();
        float toDx = to.dx();
        float toDy = to.dy();
        for (int i = 0; i < out.length; i++) {
            float ax = fromColumn - columns[i] + fromDx;
            float ay = fromRow - rows[i] + fromDy;
            float bx = toColumn - columns[i] + toDx;
            float by = toRow - rows[i] + toDy;
            float dot = ax * bx + ay * by;
            float cross = Math.abs(ax * by - ay * bx);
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

    private static void addSquaredResiduals(float[] theta12, float[] theta34, float[] rest, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            float a = theta12[i];
            float b = theta34[i];
            float power2 = (float) C20 + b * ((float) C21 + b * (float) C22);
            float power3 = (float) C30 + b * (float) C31;
            float residual = rest[i] - a * a * (power2 + a * (power3 + a * (float) C40));
            sums[i] += residual * residual;
        }
    }

    private static void drain(float[] from, double[] into) {
        for (int i = 0; i < from.length; i++) {
            into[i] += from[i];
            from[i] = 0;
        }
    }

    private static void rootMeans(double[] sums, double share, float[] map, int firstNode) {
        for (int i = 0; i < sums.length; i++) {
            map[firstNode + i] = (float) Math.sqrt(sums[i] * share);
        }
    }
}

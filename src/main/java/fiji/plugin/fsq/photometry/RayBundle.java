package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * How well rays meet in one source, whose distance ratio is uncertain. The differences of their source positions are
 * Gaussian, with the covariance of the drawn lenses, of each ray's own noise, and of the ratio.
 *
 * @param ratio the likeliest distance ratio, with its σ in {@code ratioError}
 * @param logDeterminant of that covariance
 */
record RayBundle(double ratio, double ratioError, double chiSquare, double logDeterminant) {
    /** Of Student's t: real images miss by many σ more often than a Gaussian allows. */
    private static final double DEGREES = 4;

    /** What is known of a source's distance ratio beforehand. */
    record Prior(double mean, double spread) {}

    /** The noise is the σ of each ray's source position that no lens accounts for. */
    static RayBundle of(List<Ray> rays, Prior prior, double noise) {
        int rows = 2 * (rays.size() - 1);
        if (rows == 0) {
            return new RayBundle(prior.mean, prior.spread, 0, 0);
        }
        Ray first = rays.get(0);
        RealVector miss = new ArrayRealVector(rows);
        RealVector bend = new ArrayRealVector(rows);
        RealVector[] departures = new RealVector[rows];
        for (int row = 0; row < rows; row++) {
            Ray ray = rays.get(1 + row / 2);
            Point axis = row % 2 == 0 ? new Point(1, 0) : new Point(0, 1);
            miss.setEntry(
                    row, ray.source(prior.mean).minus(first.source(prior.mean)).dot(axis));
            bend.setEntry(
                    row,
                    ray.field().deflection().minus(first.field().deflection()).dot(axis));
            departures[row] =
                    ray.departures().get(row % 2).subtract(first.departures().get(row % 2));
        }
        double[][] covariance = new double[rows][rows];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                double shared = i == j ? 2 : 1 - (i - j) % 2;
                covariance[i][j] = prior.mean * prior.mean * departures[i].dotProduct(departures[j])
                        + noise * noise * shared
                        + prior.spread * prior.spread * bend.getEntry(i) * bend.getEntry(j);
                covariance[j][i] = covariance[i][j];
            }
        }
        CholeskyDecomposition factor = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 1, 0);
        RealVector weighted = factor.getSolver().solve(miss);
        double variance = prior.spread * prior.spread;
        double explained = variance * bend.dotProduct(factor.getSolver().solve(bend));
        return new RayBundle(
                prior.mean + variance * bend.dotProduct(weighted),
                Math.sqrt(variance * Math.max(0, 1 - explained)),
                miss.dotProduct(weighted),
                Math.log(factor.getDeterminant()));
    }

    /** In the source plane, of the one ray by which this bundle exceeds another. */
    double densityBeyond(RayBundle others) {
        double excess = Math.max(0, chiSquare - others.chiSquare);
        return Math.exp((others.logDeterminant - logDeterminant) / 2)
                / (2 * Math.PI)
                * Math.pow(1 + excess / DEGREES, -1 - DEGREES / 2);
    }
}

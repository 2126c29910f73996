package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;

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
        double[] miss = new double[rows];
        double[] bend = new double[rows];
        double[][] departures = new double[rows][];
        for (int row = 0; row < rows; row++) {
            Ray ray = rays.get(1 + row / 2);
            Point axis = row % 2 == 0 ? new Point(1, 0) : new Point(0, 1);
            miss[row] = ray.source(prior.mean).minus(first.source(prior.mean)).dot(axis);
            bend[row] =
                    ray.field().deflection().minus(first.field().deflection()).dot(axis);
            departures[row] = ray.departures().get(row % 2).clone();
            Vectors.blend(departures[row], prior.mean, first.departures().get(row % 2), -prior.mean);
        }
        double variance = prior.spread * prior.spread;
        double[][] covariance = new double[rows][rows];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                double shared = i == j ? 2 : 1 - (i - j) % 2;
                covariance[j][i] = Vectors.dot(departures[i], departures[j])
                        + noise * noise * shared
                        + variance * bend[i] * bend[j];
            }
        }
        Cholesky factor = Cholesky.of(covariance);
        factor.whiten(miss);
        factor.whiten(bend);
        return new RayBundle(
                prior.mean + variance * Vectors.dot(bend, miss),
                Math.sqrt(variance * Math.max(0, 1 - variance * Vectors.dot(bend, bend))),
                Vectors.dot(miss, miss),
                factor.logDeterminant());
    }

    /** In the source plane, of the one ray by which this bundle exceeds another. */
    double densityBeyond(RayBundle others) {
        double excess = Math.max(0, chiSquare - others.chiSquare);
        return density(excess, Math.exp((logDeterminant - others.logDeterminant) / 2));
    }

    /** Of a miss in the plane, where the product of the two σ is given. */
    static double density(double chiSquare, double sigmas) {
        return Math.pow(1 + chiSquare / DEGREES, -1 - DEGREES / 2) / (2 * Math.PI * sigmas);
    }
}

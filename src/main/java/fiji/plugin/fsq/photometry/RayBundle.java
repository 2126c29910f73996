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
    static final double DEGREES = 4;

    /** What is known of a source's distance ratio beforehand. */
    record Prior(double mean, double spread) {}

    /**
     * How far each ray's source lies from the first one's, in a row for x and one for y.
     *
     * @param bend how that shrinks with the distance ratio
     * @param departures the same with each drawn lens
     * @param covariance as it would be if the lens were known
     */
    record Gaps(double[] miss, double[] bend, double[][] departures, double[][] covariance) {
        /** The noise is the σ of each ray's source position that no lens accounts for. */
        static Gaps of(List<Ray> rays, Prior prior, double noise) {
            int rows = 2 * (rays.size() - 1);
            double[] miss = new double[rows];
            double[] bend = new double[rows];
            double[][] departures = new double[rows][];
            double[][] covariance = new double[rows][rows];
            double variance = prior.spread * prior.spread;
            Ray first = rays.get(0);
            for (int row = 0; row < rows; row++) {
                Ray ray = rays.get(1 + row / 2);
                boolean isX = row % 2 == 0;
                Point axis = isX ? new Point(1, 0) : new Point(0, 1);
                miss[row] = axis.dot(ray.source(prior.mean).minus(first.source(prior.mean)));
                bend[row] =
                        axis.dot(ray.field().deflection().minus(first.field().deflection()));
                departures[row] = (isX ? ray.alongX() : ray.alongY()).clone();
                Vectors.blend(departures[row], prior.mean, isX ? first.alongX() : first.alongY(), -prior.mean);
                for (int other = 0; other <= row; other++) {
                    double shared = other == row ? 2 : 1 - (row - other) % 2;
                    covariance[other][row] = noise * noise * shared + variance * bend[row] * bend[other];
                }
            }
            return new Gaps(miss, bend, departures, covariance);
        }
    }

    static RayBundle of(List<Ray> rays, Prior prior, double noise) {
        Gaps gaps = Gaps.of(rays, prior, noise);
        addProducts(gaps.covariance, gaps.departures);
        Cholesky factor = Cholesky.of(gaps.covariance);
        double[] miss = factor.whiten(gaps.miss);
        double[] bend = factor.whiten(gaps.bend);
        double variance = prior.spread * prior.spread;
        return new RayBundle(
                prior.mean + variance * Vectors.dot(bend, miss),
                Math.sqrt(variance * Math.max(0, 1 - variance * Vectors.dot(bend, bend))),
                Vectors.dot(miss, miss),
                factor.logDeterminant());
    }

    /** Adds the dot product of each two vectors to the half of a matrix that {@link Cholesky} reads. */
    static void addProducts(double[][] matrix, double[][] vectors) {
        for (int i = 0; i < vectors.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[j][i] += Vectors.dot(vectors[i], vectors[j]);
            }
        }
    }

    /** In the source plane, of the one ray by which this bundle exceeds another. */
    double densityBeyond(RayBundle others) {
        double excess = Math.max(0, chiSquare - others.chiSquare);
        return density(excess, Math.exp((logDeterminant - others.logDeterminant) / 2));
    }

    /** Of a miss in the plane, for those four degrees, where the product of the two σ is given. */
    static double density(double chiSquare, double sigmas) {
        double base = 1 + chiSquare / DEGREES;
        return 1 / (2 * Math.PI * sigmas * base * base * base);
    }
}

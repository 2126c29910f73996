package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;

/**
 * What the rest of the data say about one system's rows, with the model's parameters integrated out. It tells what is
 * gained by doubting one of its images, or its redshift.
 */
final class SystemEvidence {
    /** The inverse of the rows' covariance. */
    private final double[][] information;
    /** That inverse times the rows. */
    private final double[] pull;

    private final double precision;

    /** The information and the pull along one direction, or two. */
    record Projection(Covariance information, Point pull, double precision) {
        /** The change in −2 ln(evidence) if this much variance is added along them. */
        double costOfAdding(double variance) {
            Covariance grown = Covariance.round(1).plus(information.times(variance));
            return Math.log(grown.xx() * grown.yy() - grown.xy() * grown.xy())
                    - precision * variance * pull.dot(grown.inverse().apply(pull));
        }
    }

    SystemEvidence(WeightedModel fit, Cholesky curvature, int system) {
        int first = fit.images().firstRow(system);
        int rows = fit.images().firstRow(system + 1) - first;
        precision = fit.precision();
        information = new double[rows][rows];
        pull = new double[rows];
        double[][] white = new double[rows][fit.images().rows()];
        double[][] taken = new double[rows][curvature.size()];
        for (int i = 0; i < rows; i++) {
            white[i][first + i] = 1;
            fit.covariance().whiten(white[i]);
            pull[i] = Cholesky.dot(white[i], fit.whiteRows(), first);
            for (int k = 0; k < taken[i].length; k++) {
                taken[i][k] = Cholesky.dot(white[i], fit.whiteDerivatives()[k], first);
            }
            curvature.whiten(taken[i]);
            for (int j = 0; j <= i; j++) {
                information[i][j] =
                        Cholesky.dot(white[i], white[j], first) - precision * Cholesky.dot(taken[i], taken[j]);
                information[j][i] = information[i][j];
            }
        }
    }

    /** By its place in the system. */
    Projection ofImage(int image) {
        double[] alongX = new double[pull.length];
        double[] alongY = new double[pull.length];
        for (int other = 1; 2 * other <= pull.length; other++) {
            double share = image == 0 ? -1 : image == other ? 1 : 0;
            alongX[2 * other - 2] = share;
            alongY[2 * other - 1] = share;
        }
        return along(alongX, alongY);
    }

    Projection along(double[] direction) {
        return along(direction, new double[pull.length]);
    }

    private Projection along(double[] one, double[] other) {
        return new Projection(
                new Covariance(product(one, one), product(one, other), product(other, other)),
                new Point(Cholesky.dot(one, pull), Cholesky.dot(other, pull)),
                precision);
    }

    private double product(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * Cholesky.dot(information[i], other);
        }
        return sum;
    }
}

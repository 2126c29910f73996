package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;

/**
 * What the rest of the data say about one system's rows, with the model's parameters integrated out. It tells what is
 * gained by inflating the noise of one of its images, or of its redshift.
 *
 * @param information the inverse of the rows' covariance, in units of the scatter's square
 * @param score that inverse times the rows
 * @param precision one over the scatter's square
 */
record SystemEvidence(double[][] information, double[] score, double precision) {

    /** The information and the score along one direction, or two. */
    record Projection(Covariance information, Point score, double precision) {
        /** The change in −2 ln(evidence) if this much variance is added along them. */
        double costOfAdding(double variance) {
            Covariance grown = Covariance.round(1).plus(information.times(variance));
            return Math.log(grown.xx() * grown.yy() - grown.xy() * grown.xy())
                    - precision * variance * score.dot(grown.inverse().apply(score));
        }
    }

    static SystemEvidence of(Objective objective, Cholesky parameterPrecision, int system) {
        int first = objective.images().firstRow(system);
        int rows = objective.images().firstRow(system + 1) - first;
        double precision = objective.precision();
        double[][] information = new double[rows][rows];
        double[] score = new double[rows];
        double[][] white = new double[rows][objective.images().rows()];
        double[][] absorbed = new double[rows][];
        for (int i = 0; i < rows; i++) {
            white[i][first + i] = 1;
            objective.covariance().whiten(white[i]);
            score[i] = Vectors.dot(white[i], objective.whiteRows(), first);
            absorbed[i] = parameterPrecision.whiten(Vectors.dots(objective.whiteDerivatives(), white[i], first));
            for (int j = 0; j <= i; j++) {
                information[i][j] =
                        Vectors.dot(white[i], white[j], first) - precision * Vectors.dot(absorbed[i], absorbed[j]);
                information[j][i] = information[i][j];
            }
        }
        return new SystemEvidence(information, score, precision);
    }

    /** By its place in the system. */
    Projection ofImage(int image) {
        double[] alongX = new double[score.length];
        double[] alongY = new double[score.length];
        for (int other = 1; 2 * other <= score.length; other++) {
            double share = image == 0 ? -1 : image == other ? 1 : 0;
            alongX[2 * other - 2] = share;
            alongY[2 * other - 1] = share;
        }
        return along(alongX, alongY);
    }

    Projection along(double[] direction) {
        return along(direction, new double[score.length]);
    }

    private Projection along(double[] one, double[] other) {
        return new Projection(
                new Covariance(product(one, one), product(one, other), product(other, other)),
                new Point(Vectors.dot(one, score), Vectors.dot(other, score)),
                precision);
    }

    private double product(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * Vectors.dot(information[i], other);
        }
        return sum;
    }
}

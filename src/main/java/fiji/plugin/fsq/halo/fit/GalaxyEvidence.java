package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Direction;
import fiji.plugin.fsq.halo.model.FittedImages;
import java.util.ArrayList;
import java.util.List;

/**
 * What the rest of the data say about the rows of one lensed galaxy, with the model's parameters integrated out. It tells what is
 * gained by trusting one of its data less, and how far the fit would miss one of its images.
 *
 * @param information the inverse of the rows' covariance, in units of the scatter's square
 * @param score that inverse times the rows
 * @param precision one over the scatter's square
 */
record GalaxyEvidence(int firstRow, double[][] information, double[] score, double precision) {
    /** The information and the score along two directions. */
    record Projection(Covariance information, Point score, double precision) {
        /** The change in −2 ln(evidence) if this much variance is added along them. */
        double costOfAdding(double variance) {
            Covariance grown = Covariance.round(1).plus(information.times(variance));
            return Math.log(grown.xx() * grown.yy() - grown.xy() * grown.xy())
                    - precision * variance * score.dot(grown.inverse().apply(score));
        }
    }

    /** An image's residual, had the fit not seen it, in the units of the rows; and its covariance, in the scatter's square. */
    record LeftOut(Point residual, Covariance covariance) {}

    static GalaxyEvidence of(Objective objective, Cholesky parameterPrecision, FittedImages.Galaxy galaxy) {
        int first = objective.likelihood().firstRow(galaxy.first());
        int rows = objective.likelihood().firstRow(galaxy.end()) - first;
        double precision = objective.precision();
        double[][] information = new double[rows][rows];
        double[] score = new double[rows];
        double[][] white = new double[rows][objective.likelihood().rows()];
        double[][] absorbed = new double[rows][];
        for (int i = 0; i < rows; i++) {
            white[i][first + i] = 1;
        }
        objective.covariance().whiten(first, white);
        for (int i = 0; i < rows; i++) {
            score[i] = Vectors.dot(white[i], objective.whiteRows(), first);
            absorbed[i] = parameterPrecision.whiten(Vectors.dots(objective.whiteDerivatives(), white[i], first));
            for (int j = 0; j <= i; j++) {
                information[i][j] =
                        Vectors.dot(white[i], white[j], first) - precision * Vectors.dot(absorbed[i], absorbed[j]);
                information[j][i] = information[i][j];
            }
        }
        return new GalaxyEvidence(first, information, score, precision);
    }

    Projection along(List<Direction> axes) {
        Direction x = axes.get(0);
        Direction y = axes.get(1);
        return new Projection(
                new Covariance(between(x, x), between(x, y), between(y, y)),
                new Point(scoreAlong(x), scoreAlong(y)),
                precision);
    }

    double scoreAlong(Direction direction) {
        return local(direction).dot(score);
    }

    /** The information along a direction and another. */
    double between(Direction one, Direction other) {
        double sum = 0;
        for (int i = 0; i < one.values().length; i++) {
            sum += one.values()[i] * local(other).dot(information[one.firstRow() - firstRow + i]);
        }
        return sum;
    }

    /** Of several images that are left out together, each given by the two axes of its own deflection. */
    List<LeftOut> leftOut(List<Direction> axes) {
        double[][] block = axes.stream()
                .map(one ->
                        axes.stream().mapToDouble(other -> between(one, other)).toArray())
                .toArray(double[][]::new);
        Cholesky factor = Cholesky.of(block);
        double[] residuals =
                factor.solve(axes.stream().mapToDouble(this::scoreAlong).toArray());
        List<LeftOut> images = new ArrayList<>();
        for (int x = 0; x < axes.size(); x += 2) {
            double[] alongX = factor.columnOfInverse(x);
            images.add(new LeftOut(
                    new Point(residuals[x], residuals[x + 1]),
                    new Covariance(alongX[x], alongX[x + 1], factor.columnOfInverse(x + 1)[x + 1])));
        }
        return images;
    }

    private Direction local(Direction direction) {
        return new Direction(direction.firstRow() - firstRow, direction.values());
    }
}

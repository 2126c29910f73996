package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the members' strengths to the residuals, and keeps them positive. Their scatter is Gaussian, so a draw may put some below
 * zero: those are held at a floor, and the other linear terms make up for it. Those that the best fit put there are held already.
 */
final class PositiveMembers {
    private static final double VARIANCE = Priors.MEMBER_SCATTER * Priors.MEMBER_SCATTER;
    private static final int MOST_PASSES = 4;

    private final Likelihood likelihood;
    private final double[][] whiteRows;

    /** The same by row, since sums of whole columns are quicker than products with them. */
    private final double[][] byRow;

    PositiveMembers(Objective objective) {
        likelihood = objective.likelihood();
        whiteRows = Stream.of(likelihood.memberRows())
                .map(rows -> objective.covariance().whiten(rows.clone()))
                .toArray(double[][]::new);
        byRow = IntStream.range(0, likelihood.rows())
                .mapToObj(row -> Stream.of(whiteRows)
                        .mapToDouble(member -> VARIANCE * member[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Each member's coefficient, given the scaling relation's and the departures that were drawn from the prior. It changes the
     * white residuals to those that the other terms must explain.
     */
    double[] conditioned(double usual, double[] departures, double[] white) {
        double floor = Priors.LEAST_MEMBER_SHARE * usual;
        double[] strengths = departures.clone();
        Vectors.add(strengths, byRow, white);
        Arrays.setAll(strengths, k -> likelihood.isHeld(k) ? floor : usual + strengths[k]);
        List<Integer> held = new ArrayList<>();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<Integer> low = IntStream.range(0, strengths.length)
                    .filter(k -> strengths[k] < floor && !held.contains(k))
                    .boxed()
                    .toList();
            if (low.isEmpty()) {
                break;
            }
            held.addAll(low);
            hold(held, floor, strengths, white);
        }
        Arrays.setAll(strengths, k -> Math.max(floor, strengths[k]));
        return strengths;
    }

    /** Conditions on these members lying exactly at the floor. */
    private void hold(List<Integer> held, double floor, double[] strengths, double[] white) {
        double[][] rows = held.stream().map(k -> whiteRows[k]).toArray(double[][]::new);
        double[][] covariance = new double[rows.length][rows.length];
        for (int j = 0; j < rows.length; j++) {
            for (int i = j; i < rows.length; i++) {
                covariance[j][i] = (i == j ? 1 : 0) - VARIANCE * Vectors.dot(rows[i], rows[j]);
            }
        }
        double[] pulls = Cholesky.of(covariance)
                .solve(held.stream().mapToDouble(k -> strengths[k] - floor).toArray());
        double[] change = new double[white.length];
        Vectors.add(change, rows, pulls);
        Vectors.blend(white, 1, change, 1);
        Vectors.add(strengths, byRow, change);
        held.forEach(k -> strengths[k] = floor);
    }
}

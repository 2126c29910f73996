package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What is known of the distance ratio t of a source without a redshift. Its depth behind the cluster is log-normal, so t has a short
 * lower end and a long tail toward sources just behind the cluster. A row of Gaussians stands for that.
 *
 * @param steps in units of {@code sigma}, about the ratio 1
 */
record UnknownRedshift(double sigma, List<Trust> steps, List<Double> weights) implements ErrorLaw {
    /** In σ of the depth's logarithm. */
    private static final double SPACING = 0.5;

    private static final int STEPS_EACH_WAY = 6;

    /** In units of the law's own: the other data may widen the Gaussian no further, or a round could run off. */
    private static final double MOST_INFLATION = 25;

    static UnknownRedshift behind(Distances distances) {
        DoubleUnaryOperator ratioAt = deviate -> distances.ratioOf(
                distances.plane().redshift() + Priors.SOURCE_DEPTH * Math.exp(Priors.LOG_SOURCE_DEPTH_SIGMA * deviate));
        double sigma = (ratioAt.applyAsDouble(-1) - ratioAt.applyAsDouble(1)) / 2;
        List<Trust> steps = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
            double deviate = SPACING * step;
            double width = Math.hypot(
                    Priors.LEAST_OPEN_RATIO_SIGMA,
                    (ratioAt.applyAsDouble(deviate - SPACING) - ratioAt.applyAsDouble(deviate + SPACING)) / 3);
            double excess = ratioAt.applyAsDouble(deviate) - 1;
            // The excess grows about as the cluster's redshift does.
            double loose = distances.fitsRedshift() ? Priors.LOG_LENS_REDSHIFT_SIGMA * excess : 0;
            steps.add(new Trust(excess / sigma, Math.pow(Math.hypot(width, loose) / sigma, 2)));
            weights.add(SPACING * Math.exp(-deviate * deviate / 2) / Math.sqrt(2 * Math.PI));
        }
        // A wrong match may call for any ratio.
        steps.add(new Trust(0, Math.pow(Priors.WRONG_RATIO_SIGMA / sigma, 2)));
        weights.add(Math.exp(-Priors.WRONG_REDSHIFT_COST / 2));
        return new UnknownRedshift(sigma, steps, weights);
    }

    /** The one that gives t the same mean and variance as the law does, as in expectation propagation (Minka 2001). */
    @Override
    public Trust suiting(Testimony testimony) {
        double[] shares = shares(testimony, leastCost(testimony));
        double mean = 0;
        double square = 0;
        for (int k = 0; k < shares.length; k++) {
            double share = shares[k] / StatUtils.sum(shares);
            double precision = 1 / steps.get(k).inflation() + testimony.information();
            double own = (steps.get(k).shift() / steps.get(k).inflation() + testimony.pull()) / precision;
            mean += share * own;
            square += share * (own * own + 1 / precision);
        }
        double precision = Math.max(1 / MOST_INFLATION, 1 / (square - mean * mean) - testimony.information());
        return new Trust((mean * (precision + testimony.information()) - testimony.pull()) / precision, 1 / precision);
    }

    @Override
    public double cost(Trust trust, Testimony testimony) {
        double least = leastCost(testimony);
        return least - 2 * Math.log(StatUtils.sum(shares(testimony, least))) - testimony.costUnder(trust);
    }

    @Override
    public boolean isDoubt() {
        return false;
    }

    private double leastCost(Testimony testimony) {
        return steps.stream().mapToDouble(testimony::costUnder).min().orElseThrow();
    }

    private double[] shares(Testimony testimony, double leastCost) {
        return IntStream.range(0, steps.size())
                .mapToDouble(k -> weights.get(k) * Math.exp((leastCost - testimony.costUnder(steps.get(k))) / 2))
                .toArray();
    }
}

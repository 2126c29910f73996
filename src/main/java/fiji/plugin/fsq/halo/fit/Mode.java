package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Sample;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.ParameterPrior;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A peak of the posterior under one noise model, with Laplace's approximation about it.
 *
 * @param parameterPrecision the factor of the parameters' inverse covariance, in sigmas of their priors
 * @param nextNoise what these residuals say of the noise, for the next round
 * @param spareRows those that are left to check the fit by, after the ones that parameters and unknown redshifts take
 * @param evidenceCost −2 ln(evidence), but for a constant
 */
public record Mode(
        Objective objective,
        Cholesky parameterPrecision,
        List<SystemUpdate> systems,
        NoiseModel nextNoise,
        double spareRows,
        double evidenceCost) {
    private static final int STEPS = 20;
    private static final double LEAST_GAIN = 0.05;
    private static final int MOST_HOLDING_PASSES = 3;
    private static final int ROUNDS_PER_PASS = 2;

    /** A round has settled once it changes the logarithms of σ and g by less than this. */
    private static final double SETTLED = 0.05;

    /** Of the sum of two unit normal numbers' squares. */
    private static final double MEDIAN_OF_TWO_SQUARES = 2 * Math.log(2);

    static Mode reachedBy(Descent descent) {
        return at(descent.continued(STEPS, LEAST_GAIN).reached());
    }

    static Mode at(Objective objective) {
        ImageConstraints images = objective.images();
        NoiseModel noise = objective.noise();
        Cholesky precision = Cholesky.of(objective.hessian());
        List<SystemUpdate> systems = Parallel.map(
                IntStream.range(0, images.systems().size()).boxed().toList(),
                "",
                Progress.NONE,
                system -> SystemUpdate.of(objective, precision, system));
        double[] imageInflations = noise.imageInflations().clone();
        double[] redshiftInflations = noise.redshiftInflations().clone();
        double ratioSquares = 0;
        double ratioFreedom = 0;
        for (SystemUpdate system : systems) {
            system.reweighting().applyTo(imageInflations, redshiftInflations);
            ratioSquares += system.ratioSquares();
            ratioFreedom += system.ratioFreedom();
        }
        double spareRows = Math.max(0, images.rows() - effectiveParameters(precision) - ratioFreedom);
        double freedom = spareRows + Priors.SCATTER_ROWS;
        double squares = Math.max(NoiseModel.PRIOR_SQUARES, objective.squares() - ratioSquares);
        double variance = Math.max(Priors.LEAST_SCATTER * Priors.LEAST_SCATTER, squares / freedom);
        double usedVariance = noise.scatter() * noise.scatter();
        double ratioCost = ratioSquares / usedVariance;
        NoiseModel next = new NoiseModel(
                Math.sqrt(variance),
                objective.residuals().jacobianScale(),
                squares / variance + ratioCost,
                imageInflations,
                redshiftInflations);
        // Exact for the scatter that was used; the part that substructure makes is then moved to the new one.
        double evidenceCost = (images.rows() + Priors.SCATTER_ROWS) * Math.log(usedVariance)
                + freedom * Math.log(variance / usedVariance)
                + squares / variance
                + ratioCost
                + objective.covariance().logDeterminant()
                + objective.priorCost()
                + precision.logDeterminant()
                + noise.cost();
        return new Mode(objective, precision, systems, next, spareRows, evidenceCost);
    }

    /** After more rounds, until the noise stays as it is. */
    Mode settled(int mostRounds) {
        Mode mode = this;
        for (int round = 0; round < mostRounds && !mode.isSettled(); round++) {
            mode = reachedBy(Descent.from(mode.reweighted()));
        }
        return mode;
    }

    /**
     * Fitted again with each component's profile free. The search does without, since a profile hardly tells where the halos lie;
     * but delays, masses and central images depend on it.
     */
    public Mode withFreeProfiles() {
        return reachedBy(Descent.from(objective.at(ParameterPrior.withProfiles(parameters()))))
                .withPositiveMembers()
                .withTypicalScatter();
    }

    /**
     * The members' scatter is Gaussian, so a fit may give a halo too much mass and take it back with a negative galaxy. Such galaxies
     * are held at their least strength, and the rest is fitted again.
     */
    private Mode withPositiveMembers() {
        Mode mode = this;
        for (int pass = 0; pass < MOST_HOLDING_PASSES; pass++) {
            List<Integer> weak = mode.objective.membersTooWeak();
            if (weak.isEmpty()) {
                break;
            }
            mode = reachedBy(Descent.from(Objective.of(mode.images().holding(weak), mode.nextNoise, mode.parameters())))
                    .settled(ROUNDS_PER_PASS);
        }
        return mode;
    }

    /**
     * Real residuals have heavy tails, so the σ that the search takes from their squares overstates the typical one. This takes σ
     * from the median miss of the images as each is left out. The parameters stay: fitted again under the smaller σ, they follow
     * the few large residuals, and delays come out biased.
     */
    private Mode withTypicalScatter() {
        double[] squares = IntStream.range(0, systems.size())
                .boxed()
                .flatMapToDouble(s -> IntStream.range(
                                0, images().systems().get(s).images().size())
                        .mapToDouble(place -> {
                            Point residual = systems.get(s).leftOutResidual(place);
                            return residual.dot(systems.get(s)
                                    .leftOutCovariance(place)
                                    .inverse()
                                    .apply(residual));
                        }))
                .toArray();
        double trust = spareRows / (spareRows + Priors.MEDIAN_SCATTER_ROWS);
        double typical = Math.pow(Sample.of(squares).median() / MEDIAN_OF_TWO_SQUARES, trust)
                * Math.pow(objective.precision(), trust - 1);
        double variance = Math.max(Priors.LEAST_SCATTER * Priors.LEAST_SCATTER, typical);
        NoiseModel noise = new NoiseModel(
                Math.sqrt(variance),
                nextNoise.jacobianScale(),
                1,
                nextNoise.imageInflations(),
                nextNoise.redshiftInflations());
        return at(Objective.of(images(), noise, parameters()).withScatterHeld());
    }

    Objective reweighted() {
        return Objective.of(images(), nextNoise, parameters());
    }

    public ImageConstraints images() {
        return objective.images();
    }

    public Parameters parameters() {
        return objective.parameters();
    }

    /** The system's t, as the images and its redshift together give it. */
    public double distanceRatio(int system) {
        return systems.get(system).distanceRatio();
    }

    public double distanceRatioError(int system) {
        return systems.get(system).distanceRatioError();
    }

    private boolean isSettled() {
        NoiseModel used = objective.noise();
        return systems.stream()
                                .mapToDouble(system -> system.reweighting().gain())
                                .sum()
                        < 1
                && Math.abs(Math.log(nextNoise.scatter() / used.scatter())) < SETTLED
                && Math.abs(Math.log(nextNoise.jacobianScale() / used.jacobianScale())) < SETTLED;
    }

    /** How many of the parameters the images fix, rather than the priors. */
    private static double effectiveParameters(Cholesky precision) {
        double count = 0;
        for (int k = 0; k < precision.size(); k++) {
            double[] unit = new double[precision.size()];
            unit[k] = 1;
            count += 1 - Vectors.dot(precision.whiten(unit), unit);
        }
        return count;
    }
}

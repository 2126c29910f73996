package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.halo.likelihood.Direction;
import fiji.plugin.fsq.halo.likelihood.ErrorLaw;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.likelihood.Testimony;
import fiji.plugin.fsq.halo.likelihood.Trust;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * What one round learns of one system: its nuisances, and how far to trust its data.
 *
 * @param nuisances in the order of {@link RowNoise#nuisances}
 * @param cost of the present trust, in −2 ln(probability)
 * @param gain what the next trust promises, in the same unit
 */
record SystemUpdate(List<Learned> nuisances, double cost, NoiseModel.OfSystem next, double gain) {
    /** So that rounding does not choose between the two images of a pair. */
    private static final double TIE = 1e-6;

    /**
     * One nuisance, given all data.
     *
     * @param squares the part of the rows' weighted squares that it takes
     * @param freedom the share of its variance that the other data remove
     */
    record Learned(double value, double error, double squares, double freedom, Testimony testimony) {}

    private record Proposal(NoiseModel.OfSystem trust, double gain) {}

    static SystemUpdate of(Objective objective, GalaxyEvidence evidence, int system) {
        RowNoise noise = objective.noise();
        NoiseModel.OfSystem present = noise.trust(system);
        List<Learned> nuisances = new ArrayList<>();
        List<Proposal> proposals = new ArrayList<>();
        double cost = 0;
        for (int k = 0; k < present.nuisances().size(); k++) {
            nuisances.add(learned(objective, evidence, system, k));
            ErrorLaw law = noise.nuisances(system).get(k).law();
            Testimony testimony = nuisances.get(k).testimony;
            ToDoubleFunction<Trust> whole = trust -> law.cost(trust, testimony) + testimony.costUnder(trust);
            Trust next = law.suiting(testimony);
            cost += law.cost(present.nuisances().get(k), testimony);
            proposals.add(new Proposal(
                    new NoiseModel.OfSystem(present.imageInflations(), replaced(present.nuisances(), k, next)),
                    whole.applyAsDouble(present.nuisances().get(k)) - whole.applyAsDouble(next)));
        }
        ErrorLaw.Student ofImages = new ErrorLaw.Student(
                Priors.WRONG_IMAGE_COST,
                Priors.WRONG_IMAGE_SIGMA / Math.sqrt(noise.usualOwnVariance(system) / objective.precision()));
        for (int place = 0; place < present.imageInflations().size(); place++) {
            cost += ofImages.costOf(present.imageInflations().get(place));
            proposals.add(ofImage(noise, evidence, system, place, ofImages));
        }
        // One wrong image makes all of its system look wrong, so a round makes only the change that gains most.
        Proposal best = proposals.stream()
                .reduce(new Proposal(present, 0), (one, other) -> other.gain > one.gain + TIE ? other : one);
        return new SystemUpdate(nuisances, cost, best.trust, best.gain);
    }

    private static Learned learned(Objective objective, GalaxyEvidence evidence, int system, int index) {
        RowNoise noise = objective.noise();
        Direction direction = noise.nuisances(system).get(index).direction();
        double information = evidence.between(direction, direction);
        double score = -evidence.scoreAlong(direction);
        double usual = noise.usualVarianceOf(system, index);
        double variance = noise.varianceOf(system, index);
        double freedom = Math.min(1, variance * information);
        double scale = objective.residuals().jacobianScale();
        return new Learned(
                noise.meanOf(system, index) + scale * variance * score,
                scale * Math.sqrt(variance * (1 - freedom) / objective.precision()),
                variance * score * score,
                freedom,
                Testimony.without(
                        noise.trust(system).nuisances().get(index),
                        usual * information,
                        score * Math.sqrt(usual * objective.precision())));
    }

    private static Proposal ofImage(
            RowNoise noise, GalaxyEvidence evidence, int system, int place, ErrorLaw.Student law) {
        NoiseModel.OfSystem trust = noise.trust(system);
        Likelihood likelihood = noise.likelihood();
        GalaxyEvidence.Projection image = evidence.along(
                likelihood.ownDeflection(system, likelihood.images().firstImage(system) + place));
        double present = trust.imageInflations().get(place);
        DoubleUnaryOperator dataCost =
                inflation -> image.costOfAdding(noise.usualOwnVariance(system) * (inflation - present));
        double next = law.bestInflation(dataCost);
        return new Proposal(
                new NoiseModel.OfSystem(replaced(trust.imageInflations(), place, next), trust.nuisances()),
                law.costOf(present) - law.costOf(next) - dataCost.applyAsDouble(next));
    }

    private static <T> List<T> replaced(List<T> list, int index, T element) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, element);
        return copy;
    }
}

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

    /** Another trust in one datum, and what it gains. */
    private record Doubt(double gain, Runnable change) {}

    static SystemUpdate of(Objective objective, GalaxyEvidence evidence, int system) {
        RowNoise noise = objective.noise();
        NoiseModel.OfSystem present = noise.trust(system);
        List<Learned> nuisances = new ArrayList<>();
        List<Double> inflations = new ArrayList<>(present.imageInflations());
        List<Trust> trusts = new ArrayList<>(present.nuisances());
        List<Doubt> doubts = new ArrayList<>();
        double cost = 0;
        double gain = 0;
        for (int k = 0; k < trusts.size(); k++) {
            int index = k;
            nuisances.add(learned(objective, evidence, system, k));
            ErrorLaw law = noise.nuisances(system).get(k).law();
            Testimony testimony = nuisances.get(k).testimony;
            ToDoubleFunction<Trust> whole = trust -> law.cost(trust, testimony) + testimony.costUnder(trust);
            Trust next = law.after(trusts.get(k), testimony);
            cost += law.cost(trusts.get(k), testimony);
            if (law.isDoubt()) {
                doubts.add(new Doubt(
                        whole.applyAsDouble(trusts.get(k)) - whole.applyAsDouble(next), () -> trusts.set(index, next)));
            } else {
                gain += testimony.moveBetween(trusts.set(k, next), next);
            }
        }
        ErrorLaw.Student ofImages = new ErrorLaw.Student(
                Priors.WRONG_IMAGE_COST,
                Priors.WRONG_IMAGE_SIGMA / Math.sqrt(noise.usualOwnVariance(system) / objective.precision()));
        for (int place = 0; place < inflations.size(); place++) {
            cost += ofImages.costOf(inflations.get(place));
            doubts.add(ofImage(noise, evidence, system, place, ofImages, inflations));
        }
        // One wrong image makes all of its system look wrong, so a round acts only on the doubt that gains most.
        Doubt best = doubts.stream()
                .reduce(new Doubt(gain, () -> {}), (one, other) -> other.gain > one.gain + TIE ? other : one);
        best.change.run();
        return new SystemUpdate(nuisances, cost, new NoiseModel.OfSystem(inflations, trusts), best.gain);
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
        // The noise was made for the last round's scatter, and shrinks with this one's.
        double shrinking = scale
                * Math.sqrt(usual / objective.precision())
                / noise.nuisances(system).get(index).sigma();
        Trust trust = noise.trust(system).nuisances().get(index);
        return new Learned(
                noise.meanOf(system, index) + scale * variance * score,
                scale * Math.sqrt(variance * (1 - freedom) / objective.precision()),
                variance * score * score,
                freedom,
                Testimony.without(
                        new Trust(trust.shift(), trust.inflation() * shrinking * shrinking),
                        usual * information / (shrinking * shrinking),
                        score * Math.sqrt(usual * objective.precision()) / shrinking));
    }

    private static Doubt ofImage(
            RowNoise noise,
            GalaxyEvidence evidence,
            int system,
            int place,
            ErrorLaw.Student law,
            List<Double> inflations) {
        Likelihood likelihood = noise.likelihood();
        GalaxyEvidence.Projection image = evidence.along(
                likelihood.ownDeflection(system, likelihood.images().firstImage(system) + place));
        double present = inflations.get(place);
        DoubleUnaryOperator dataCost =
                inflation -> image.costOfAdding(noise.usualOwnVariance(system) * (inflation - present));
        double next = law.bestInflation(dataCost);
        return new Doubt(
                law.costOf(present) - law.costOf(next) - dataCost.applyAsDouble(next),
                () -> inflations.set(place, next));
    }
}

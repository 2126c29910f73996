package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.likelihood.Nuisance;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.likelihood.Testimony;
import fiji.plugin.fsq.halo.likelihood.Trust;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which measured delays are wrong, by the evidence of whole fits. The rounds cannot, as they do for images: they work to first
 * order, where a negative H0 explains a wrong sign.
 */
final class DelayVetting {
    /** So many of those that fit worst are tried in each turn. */
    private static final int SUSPECTS = 4;

    /** By its system's number, and the place of its error among that system's nuisances. */
    record Delay(int system, int nuisance) {}

    private record Trial(Set<Delay> wrong, Mode mode) {
        /** A fit can nearly do away with a wrong delay by an H0 that no universe has. */
        double cost() {
            double usual = Cosmology.STANDARD.hubble();
            double strange = Math.log(mode.model().distances().hubble().orElse(usual) / usual)
                    / Priors.PLAUSIBLE_LOG_HUBBLE_SIGMA;
            return mode.evidenceCost() + strange * strange;
        }
    }

    private DelayVetting() {}

    /** Given what fits a model while it doubts some. One more is doubted while that pays, unless doubting all pays best. */
    static Set<Delay> wrongOnes(Likelihood likelihood, Function<Set<Delay>, Mode> fit) {
        List<Delay> all = all(likelihood);
        if (all.isEmpty()) {
            return Set.of();
        }
        Trial best = bestOf(List.of(Set.of()), fit);
        while (best.wrong.size() < all.size()) {
            Trial next = bestOf(withOneMore(best, all), fit);
            if (next.cost() >= best.cost()) {
                break;
            }
            best = next;
        }
        Trial none = bestOf(List.of(Set.copyOf(all)), fit);
        // To count all from the wrong image, or with the wrong sign, is but one mistake.
        return none.cost() - (all.size() - 1) * Priors.WRONG_DELAY_COST < best.cost() ? none.wrong : best.wrong;
    }

    /** The same model with these delays doubted, and the others trusted. */
    static Objective doubting(Objective start, Set<Delay> wrong) {
        RowNoise noise = start.noise();
        List<Delay> all = all(start.likelihood());
        NoiseModel model = noise.model();
        for (Delay delay : all) {
            ImageSystem system = start.likelihood().images().systems().get(delay.system);
            List<Nuisance> nuisances = noise.nuisances(delay.system);
            double widening = wrong.contains(delay)
                    ? Math.max(
                            2,
                            Priors.WRONG_DELAY_SIGMA
                                    / nuisances.get(delay.nuisance).sigma())
                    : 1;
            model = model.trusting(system, nuisances, delay.nuisance, new Trust(0, widening * widening));
        }
        return all.isEmpty() ? start : Objective.of(start.likelihood(), model, start.model());
    }

    private static List<Delay> all(Likelihood likelihood) {
        return IntStream.range(0, likelihood.images().systems().size())
                .boxed()
                .flatMap(system -> IntStream.range(
                                1, likelihood.images().arrivals(system).size())
                        .mapToObj(arrival -> new Delay(system, arrival)))
                .toList();
    }

    private static List<Set<Delay>> withOneMore(Trial trial, List<Delay> all) {
        ToDoubleFunction<Delay> strain = delay -> {
            Testimony testimony = trial.mode
                    .systems()
                    .get(delay.system)
                    .nuisances()
                    .get(delay.nuisance)
                    .testimony();
            return testimony.pull() * testimony.pull() / testimony.information();
        };
        return all.stream()
                .filter(delay -> !trial.wrong.contains(delay))
                .sorted(Comparator.comparingDouble(strain).reversed())
                .limit(SUSPECTS)
                .map(delay ->
                        Stream.concat(trial.wrong.stream(), Stream.of(delay)).collect(Collectors.toSet()))
                .toList();
    }

    private static Trial bestOf(List<Set<Delay>> choices, Function<Set<Delay>, Mode> fit) {
        return Collections.min(
                Parallel.map(choices, "", Progress.NONE, wrong -> new Trial(wrong, fit.apply(wrong))),
                Comparator.comparingDouble(Trial::cost));
    }
}

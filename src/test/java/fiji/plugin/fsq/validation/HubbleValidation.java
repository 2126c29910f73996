package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Timed;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.testing.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** H0 from measured delays, against the truth of mocks and twins. */
final class HubbleValidation {
    /** No constant of the fit was chosen with its clusters in view. */
    static final long UNSEEN_SEED = 41;

    private static final double LEAST = 55;
    private static final double MOST = 90;
    private static final int TWIN_SYSTEMS = 8;
    private static final double TWIN_ERROR_DAYS = 5;

    private HubbleValidation() {}

    /** What a fit made of one true H0; empty if it doubted the delays. */
    record Outcome(Optional<double[]> draws, double truth) {
        Optional<Check> check() {
            return draws.map(found -> Check.drawn("H0", Arrays.stream(found), truth));
        }
    }

    /** Those of so many like-real clusters that have a system to time. */
    static List<MockCluster> mocks(long seed, int count, List<Integer> systems) {
        double[] truths = new SplittableRandom(seed).doubles(count, LEAST, MOST).toArray();
        return HaloCase.simulated(
                        count,
                        index -> Text.format(
                                "galaxy_offset=0 pixel_scale=0.25 timed_systems=1 seed=%d hubble=%.2f halos=%d systems=%d",
                                seed,
                                truths[index],
                                List.of(1, 2, 1, 3, 2).get(index % 5),
                                systems.get(index % systems.size())))
                .stream()
                .filter(mock -> mock.catalog().systems().stream().anyMatch(system -> system.isTimed()))
                .toList();
    }

    static List<Outcome> fitted(List<MockCluster> mocks, UnaryOperator<HaloCase> given) {
        return mocks.parallelStream()
                .map(mock -> new Outcome(
                        ModelValidation.model(given.apply(HaloCase.of(mock)).catalog())
                                .hubbleDraws(),
                        mock.truth().plane().cosmology().hubble()))
                .toList();
    }

    /** In each twin, one system at a time gets the true delays of a universe with another H0. */
    static List<Outcome> twins(int systemsEach) {
        return Twins.NAMES.parallelStream()
                .flatMap(name -> {
                    Catalog catalog = Twins.catalog(name, true);
                    Random random = new Random(name.hashCode());
                    List<ImageSystem> large = catalog.systems().stream()
                            .filter(system -> system.images().size() >= 3)
                            .toList();
                    return IntStream.range(0, systemsEach).mapToObj(turn -> {
                        ImageSystem system = large.get(turn * large.size() / systemsEach);
                        double truth = LEAST + (MOST - LEAST) * random.nextDouble();
                        double[] days = Twins.truth(name).get(system.name()).stream()
                                .mapToDouble(
                                        row -> Reference.number(row, "delay_days") * Cosmology.STANDARD.hubble() / truth
                                                + random.nextGaussian() * TWIN_ERROR_DAYS / Math.sqrt(2))
                                .toArray();
                        Catalog timed = Timed.catalog(
                                catalog, system.name(), 0, place -> days[place] - days[0], place -> TWIN_ERROR_DAYS);
                        return new Outcome(ModelValidation.model(timed).hubbleDraws(), truth);
                    });
                })
                .toList();
    }

    static List<Check> checks(List<Outcome> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.check().stream()).toList();
    }

    static double medianBias(List<Outcome> outcomes) {
        return StatUtils.percentile(
                outcomes.stream()
                        .flatMapToDouble(outcome -> outcome.draws.stream()
                                .mapToDouble(draws -> Interval.of(draws).value() / outcome.truth - 1))
                        .toArray(),
                50);
    }

    static void print() {
        System.out.println(
                "\n| H0 from | cases | with an H0 | median error | median bias | in 68% | in 95% |\n| --- | --: | --: | --: | --: | --: | --: |");
        List<MockCluster> whole = mocks(UNSEEN_SEED, 180, List.of(8, 15, 30, 20));
        print("8 to 30 systems, with members", fitted(whole, mock -> mock));
        print("the same, without members", fitted(whole, HaloCase::withoutMembers));
        print("five systems, with members", fitted(mocks(UNSEEN_SEED, 180, List.of(5)), mock -> mock));
        print("the twins, with members", twins(TWIN_SYSTEMS));
    }

    static void print(String name, List<Outcome> outcomes) {
        List<Check> checks = checks(outcomes);
        System.out.println(Text.format(
                "| %s | %d | %d | %.1f%% | %+.1f%% | %.0f%% | %.0f%% |",
                name,
                outcomes.size(),
                checks.size(),
                100 * Score.median(checks, Check::error),
                100 * medianBias(outcomes),
                Score.percent(checks, Check::inside),
                Check.percentInside95(checks)));
    }
}

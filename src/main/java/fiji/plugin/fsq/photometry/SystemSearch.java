package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for new systems. It pairs distinct sources that look alike and meet in the source plane at some distance, and then asks
 * of each good pair whether the other images that the lens makes of its source are there.
 *
 * @param unit the catalog's units in one arcsec
 * @param prior of the distance ratio of a source that nothing is known of
 */
record SystemSearch(
        List<Candidate> candidates,
        SourceField field,
        SampledLens lens,
        RayBundle.Prior prior,
        double farthest,
        double noise,
        double unit) {
    private static final double GATE_SIGMAS = 3;
    private static final double LEAST_PAIR_ODDS = 0.05;
    private static final int MOST_PAIRS = 3000;
    private static final double LEAST_RATIO = 0.25;
    private static final double LEAST_APART_ARCSEC = 0.6;

    /** The chance that an image that is bright enough is found: it may be blended, or the model wrong about it. */
    private static final double FOUND = 0.85;

    private static final double FOUND_IN_A_CORE = 0.2;

    /** In ln flux: over this range an image goes from being missed to being found. */
    private static final double LIMIT_WIDTH = 0.35;

    /** A system, with how much likelier it is than chance. */
    record Found(TrialSystem system, double odds) {}

    private record Pair(int first, int second, Found found) {}

    /** The likeliest first. Several may share sources. */
    List<Found> run(Progress progress) {
        double[] variances = candidates.stream()
                .mapToDouble(candidate -> candidate.ray().variance() / 2 + noise * noise)
                .toArray();
        List<Pair> pairs = Parallel.map(
                        IntStream.range(0, candidates.size()).boxed().toList(),
                        "Pairing sources",
                        progress,
                        first -> pairsOf(first, variances))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(pair -> -pair.found.odds))
                .toList();
        List<Set<Integer>> partners = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(candidates.size())
                .toList();
        for (Pair pair : pairs) {
            partners.get(pair.first).add(pair.second);
            partners.get(pair.second).add(pair.first);
        }
        return Parallel.map(
                        pairs.subList(0, Math.min(MOST_PAIRS, pairs.size())), "Completing systems", progress, pair -> {
                            Set<Integer> others = new TreeSet<>(partners.get(pair.first));
                            others.addAll(partners.get(pair.second));
                            return completed(
                                    pair.found,
                                    others.stream().map(candidates::get).toList());
                        })
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(found -> -found.odds))
                .toList();
    }

    /** With the sources that are fainter than the first. */
    private List<Pair> pairsOf(int first, double[] variances) {
        Candidate one = candidates.get(first);
        TrialSystem alone = TrialSystem.of(List.of(one.ray()), List.of(one), prior, noise);
        List<Pair> pairs = new ArrayList<>();
        for (int second = first + 1; second < candidates.size(); second++) {
            Candidate other = candidates.get(second);
            if (mayMeet(one.ray(), other.ray(), variances[first] + variances[second])
                    && Resemblance.ofColor(one.source(), other.source()) > LEAST_PAIR_ODDS * other.commonness()) {
                TrialSystem both = alone.with(other);
                double odds = isPossible(both)
                        ? (one.behind() + other.behind()) / 2 * FOUND * both.oddsOver(alone) * both.shapeOdds(1)
                        : 0;
                if (odds > LEAST_PAIR_ODDS) {
                    pairs.add(new Pair(first, second, new Found(both, odds)));
                }
            }
        }
        return pairs;
    }

    /** A quick test, which takes the two deflections' errors as round and independent. */
    private boolean mayMeet(Ray one, Ray other, double variance) {
        Point apart = one.position().minus(other.position());
        Point bend = one.field().deflection().minus(other.field().deflection());
        double ratio = Math.max(LEAST_RATIO, Math.min(farthest, apart.dot(bend) / bend.dot(bend)));
        Point miss = apart.minus(bend.times(ratio));
        return miss.dot(miss) < GATE_SIGMAS * GATE_SIGMAS * variance && apart.length() > LEAST_APART_ARCSEC * unit;
    }

    private boolean isPossible(TrialSystem system) {
        return system.ratio() > LEAST_RATIO && system.ratio() < farthest;
    }

    /** Each other image adds its odds if it is found, and the chance of having been missed if it is not. */
    private Optional<Found> completed(Found pair, List<Candidate> partners) {
        ImagePlaces places = ImagePlaces.of(pair.system, lens);
        if (!places.distinct()) {
            return Optional.empty();
        }
        Map<Integer, List<Candidate>> near =
                partners.stream().collect(Collectors.groupingBy(candidate -> places.nearest(candidate.position())));
        Found whole = pair;
        for (int place : places.missing()) {
            TrialSystem before = whole.system;
            Found best = new Found(
                    before, 1 - chanceToFind(pair.system, places.places().get(place)));
            for (Candidate candidate : near.getOrDefault(place, List.of())) {
                TrialSystem grown = before.with(candidate);
                double odds = isPossible(grown) ? FOUND * grown.oddsOver(before) : 0;
                if (odds > best.odds) {
                    best = new Found(grown, odds);
                }
            }
            whole = new Found(best.system, whole.odds * best.odds);
        }
        return Optional.of(whole);
    }

    private double chanceToFind(TrialSystem system, Point place) {
        LensField there = lens.at(place).times(system.ratio());
        double margin = system.expectedLogFlux(there.magnification()) - field.logLimitAt(place);
        return (there.convergence() > 1 + there.shear() ? FOUND_IN_A_CORE : FOUND)
                / (1 + Math.exp(-margin / LIMIT_WIDTH));
    }
}

package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Looks for new systems. It pairs distinct sources that look alike and meet in the source plane at some distance, and then asks
 * of each good pair whether the other images that the lens makes of its source are there. Those need not be distinct, since an
 * image often lies on its own arc or beside a brighter source.
 *
 * @param unit the catalog's units in one arcsec
 */
record SystemSearch(
        List<Candidate> candidates,
        SourceField field,
        SampledLens lens,
        SourceDistances distances,
        double noise,
        double unit) {
    private static final double GATE_SIGMAS = 3;
    private static final double LEAST_PAIR_ODDS = 0.05;

    /** Shapes seldom raise a pair's odds by more than this. */
    private static final double USUAL_SHAPE_ODDS = 5;

    private static final int MOST_PAIRS = 300;
    private static final double LEAST_RATIO = 0.25;
    private static final double LEAST_APART_ARCSEC = 0.6;

    /** The chance that an image that is bright enough is found: it may be blended, or the model wrong about it. */
    private static final double FOUND = 0.85;

    /** In ln flux: over this range an image goes from being missed to being found. */
    private static final double LIMIT_WIDTH = 0.6;

    /** Of the sources behind the lens, the share whose other images are on the picture, if they are bright enough. */
    private static final double MULTIPLE = 0.5;

    /** The {@link CompactSource#logFlux} from which they are: twice that of the faintest sources. */
    private static final double LOG_BRIGHT_ENOUGH = Math.log(2 * SourceField.DETECTION_SIGMAS);

    private static final Comparator<Found> LIKELIEST_FIRST = Comparator.comparingDouble(found -> -found.odds);

    /** A system, with how much likelier it is than chance. */
    record Found(TrialSystem system, double odds) {}

    /** The likeliest first. Several may share sources. */
    List<Found> run(Progress progress) {
        double[] variances = candidates.stream()
                .mapToDouble(candidate -> candidate.ray().variance() / 2 + noise * noise)
                .toArray();
        List<Found> pairs = Parallel.map(
                        IntStream.range(0, candidates.size()).boxed().toList(),
                        "Pairing sources",
                        progress,
                        first -> pairsOf(first, variances))
                .stream()
                .flatMap(List::stream)
                .sorted(LIKELIEST_FIRST)
                .toList();
        Map<Candidate, List<Candidate>> partners = new IdentityHashMap<>();
        for (Found pair : pairs) {
            List<Candidate> both = pair.system.seen();
            partners.computeIfAbsent(both.get(0), none -> new ArrayList<>()).add(both.get(1));
            partners.computeIfAbsent(both.get(1), none -> new ArrayList<>()).add(both.get(0));
        }
        List<Found> best = pairs.stream()
                .filter(pair -> pair.system.seen().stream()
                        .allMatch(image -> image.source().distinct()))
                .limit(MOST_PAIRS)
                .toList();
        return Parallel.map(best, "Completing systems", progress, pair -> completed(pair, partners)).stream()
                .flatMap(Optional::stream)
                .sorted(LIKELIEST_FIRST)
                .toList();
    }

    /** The same systems, each judged by the lens as it would be with those of the trusted ones that have other images. */
    List<Found> given(List<Found> trusted, List<Found> found, DistinctSystems distinct) {
        Map<List<TrialSystem>, LensUpdate> updates = new ConcurrentHashMap<>();
        return Parallel.map(found, "", Progress.NONE, each -> {
                    List<TrialSystem> others = trusted.stream()
                            .map(Found::system)
                            .filter(other -> distinct.sharedImages(each.system, other.positions()) == 0)
                            .toList();
                    TrialSystem after = each.system.given(
                            updates.computeIfAbsent(others, systems -> LensUpdate.of(systems, DrawnLenses.COUNT)));
                    return new Found(after, each.odds * placeWeight(after) / placeWeight(each.system));
                })
                .stream()
                .sorted(LIKELIEST_FIRST)
                .toList();
    }

    private double placeWeight(TrialSystem system) {
        return system.placeDensity() * distances.weightOf(system.bundle());
    }

    /** With the sources that are fainter than the first. */
    private List<Found> pairsOf(int first, double[] variances) {
        Candidate one = candidates.get(first);
        RayBundle.Prior prior = distances.gaussian();
        TrialSystem alone = TrialSystem.of(List.of(one.ray()), List.of(one), prior, noise);
        double ownShape = alone.shapeOdds(1);
        List<Found> pairs = new ArrayList<>();
        for (int second = first + 1; second < candidates.size(); second++) {
            Candidate other = candidates.get(second);
            if ((one.source().distinct() || other.source().distinct())
                    && mayMatch(one, other, variances[first] + variances[second], prior)) {
                TrialSystem both = alone.with(other);
                double chance = isPossible(both) ? Math.max(one.behind(), other.behind()) * FOUND : 0;
                double odds = chance * both.oddsWithoutShapes(alone) * USUAL_SHAPE_ODDS > LEAST_PAIR_ODDS
                        ? chance * ownShape * both.oddsOver(alone)
                        : 0;
                if (odds > LEAST_PAIR_ODDS) {
                    pairs.add(new Found(both, odds));
                }
            }
        }
        return pairs;
    }

    /**
     * Three quick tests, the quickest first: of the places, with errors that are round and independent; of the looks, at the
     * magnifications that would suit them best; and of the odds that both could give at most.
     */
    private boolean mayMatch(Candidate one, Candidate other, double variance, RayBundle.Prior prior) {
        Point apart = one.ray().position().minus(other.ray().position());
        Point bend = one.ray().field().deflection().minus(other.ray().field().deflection());
        double ratio = Math.max(LEAST_RATIO, Math.min(distances.farthest(), apart.dot(bend) / bend.dot(bend)));
        Point miss = apart.minus(bend.times(ratio));
        if (miss.dot(miss) > GATE_SIGMAS * GATE_SIGMAS * variance || apart.length() < LEAST_APART_ARCSEC * unit) {
            return false;
        }
        double logGain = (one.source().logBrightness() - other.source().logBrightness()) / Resemblance.BRIGHTNESS_POWER;
        double look = Resemblance.ofLook(one.source(), other.source(), logGain) / other.commonness();
        if (look < LEAST_PAIR_ODDS) {
            return false;
        }
        // The source's distance takes up a miss along the bend, but none across it.
        Point across = new Point(-bend.y(), bend.x()).times(1 / bend.length());
        double sigma = Math.sqrt(
                prior.mean() * prior.mean() * one.ray().varianceFrom(other.ray(), across) + 2 * noise * noise);
        double place = RayBundle.density(Math.pow(miss.dot(across) / sigma, 2), sigma * prior.spread() * bend.length());
        return USUAL_SHAPE_ODDS * look * place * other.ray().inverseMagnification(ratio)
                > LEAST_PAIR_ODDS * other.crowding();
    }

    private boolean isPossible(TrialSystem system) {
        return system.ratio() > LEAST_RATIO && system.ratio() < distances.farthest() && !system.endsInAStranger();
    }

    /** Each other image adds its odds if it is found, and the chance of having been missed if it is not. */
    private Optional<Found> completed(Found pair, Map<Candidate, List<Candidate>> partners) {
        List<Point> places = pair.system.places(lens);
        Set<Point> taken = Candidate.byPlace(pair.system.seen(), places).keySet();
        if (taken.size() < 2) {
            return Optional.empty();
        }
        Map<Point, List<Candidate>> near = Candidate.byPlace(
                pair.system.seen().stream()
                        .flatMap(image -> partners.get(image).stream())
                        .toList(),
                places);
        Found whole = pair;
        for (Point place : places.stream().filter(each -> !taken.contains(each)).toList()) {
            TrialSystem before = whole.system;
            Found best = new Found(before, 1 - chanceToFind(pair.system, place));
            for (Candidate candidate : near.getOrDefault(place, List.of())) {
                TrialSystem grown = before.with(candidate);
                double odds = isPossible(grown) ? FOUND * grown.oddsOver(before) : 0;
                if (odds > best.odds) {
                    best = new Found(grown, odds);
                }
            }
            whole = new Found(best.system, whole.odds * best.odds);
        }
        double allSingle = whole.system.seen().stream()
                .mapToDouble(SystemSearch::chanceToBeSingle)
                .reduce(1, (one, other) -> one * other);
        return Optional.of(
                new Found(whole.system, MULTIPLE * whole.odds * distances.weightOf(whole.system.bundle()) / allSingle));
    }

    /** Only sources that show no other image can meet by chance, and they are but a part of those that crowd around it. */
    private static double chanceToBeSingle(Candidate image) {
        return 1 - MULTIPLE * image.behind() * chanceToShow(image.source().logFlux() - LOG_BRIGHT_ENOUGH);
    }

    private double chanceToFind(TrialSystem system, Point place) {
        double magnification = lens.at(place).times(system.ratio()).magnification();
        return FOUND * chanceToShow(system.expectedLogFlux(magnification) - field.logLimitAt(place));
    }

    /** Of an image whose ln flux is expected to lie so far above the limit. */
    private static double chanceToShow(double margin) {
        return 1 / (1 + Math.exp(-margin / LIMIT_WIDTH));
    }
}

package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds how many components the images call for, and where they lie: one at first, then one more while that pays. */
final class ModelSearch {
    static final int MOST_COMPONENTS = 6;

    private static final double START_OFFSET = 0.5;
    private static final List<Double> SPLITS = List.of(0.35, 0.8);
    private static final int SCOUTING_STEPS = 5;
    private static final int RACERS = 4;
    private static final int RACING_STEPS = 12;
    private static final int FINALISTS = 2;
    private static final int ROUNDS = 4;

    /** Where the cluster's redshift is unknown, the search starts from each of these. */
    private static final List<Double> LENS_REDSHIFTS = List.of(0.4, 0.15, 0.9, 1.6);

    private static final int REDSHIFTS_FOLLOWED = 2;
    private static final Comparator<Mode> BEST_FIRST = Comparator.comparingDouble(Mode::rank);

    private final Likelihood likelihood;
    private final Anchor free;
    private final Progress progress;
    private final List<Mode> reached = new ArrayList<>();

    ModelSearch(Likelihood likelihood, Progress progress) {
        this.likelihood = likelihood;
        free = Anchor.free(likelihood.images());
        this.progress = progress;
    }

    /** With so many components, or as many as pay. It also starts from these halos on bright galaxies. */
    Mode best(OptionalInt components, List<MassComponent> tied) {
        LensModel empty = LensModel.empty(likelihood.images());
        if (!empty.distances().fitsRedshift()
                || likelihood.images().systems().stream()
                        .allMatch(system -> system.redshift().isEmpty())) {
            return grown(ofFewest(empty, components), components, tied);
        }
        // One component alone may prefer a wrong redshift, so each that it settles on is followed up.
        Stream<Mode> firsts =
                atEachRedshift(empty).map(start -> ofFewest(start, components)).sorted(BEST_FIRST);
        Mode best = distinct(firsts, Mode::model, REDSHIFTS_FOLLOWED).stream()
                .map(first -> grown(first, components, tied))
                .min(BEST_FIRST)
                .orElseThrow();
        Mode moved = atEachRedshift(best.model()).map(this::heldAtFirst).reduce(best, ModelSearch::better);
        return moved == best ? best : pruned(moved, components);
    }

    /** A source's wrong redshift would drag the cluster's along before it is doubted, so that is held for the first rounds. */
    private Mode heldAtFirst(LensModel start) {
        LensModel fixed = start.with(Distances.held(start.distances().plane()));
        Mode held = Mode.from(Objective.of(likelihood, NoiseModel.trusting(likelihood), fixed))
                .settled(ROUNDS / 2);
        LensModel freed = held.model().with(start.distances());
        return bestFrom(Objective.of(likelihood, held.nextNoise(), freed), List.of(freed));
    }

    private static Stream<LensModel> atEachRedshift(LensModel model) {
        return LENS_REDSHIFTS.stream()
                .map(redshift -> model.with(model.distances().withValues(redshift)));
    }

    private Mode grown(Mode first, OptionalInt components, List<MassComponent> tied) {
        Mode best = first;
        LensModel empty =
                LensModel.empty(likelihood.images()).with(first.model().distances());
        int room = Math.max(
                0, components.orElse(MOST_COMPONENTS) - empty.components().size());
        LensModel onLight = empty;
        for (MassComponent halo : tied.stream()
                .filter(halo -> isApartFrom(empty, halo))
                .limit(room)
                .toList()) {
            onLight = onLight.with(halo);
        }
        if (onLight != empty) {
            best = better(best, pruned(bestFrom(List.of(onLight)), components));
        }
        List<SystemGroup> groups = SystemGroup.of(likelihood.images().systems());
        if (groups.size() > 1 && groups.size() <= room) {
            LensModel eachItsOwn = empty;
            for (SystemGroup group : groups) {
                eachItsOwn = eachItsOwn.with(group.start(free));
            }
            // Lying apart is a sign in itself, so this model need not win by a margin.
            best = better(best, pruned(bestFrom(List.of(eachItsOwn)), components));
        }
        Mode started = best;
        while (best.model().components().size() < components.orElse(MOST_COMPONENTS)) {
            Objective present = best.reweighted();
            Mode grown = bestFrom(present, withOneMore(present));
            if (components.isEmpty() && !(grown.rank() < best.rank() - Thresholds.COMPONENT_GAIN)) {
                break;
            }
            best = grown;
        }
        // A free component may have taken over from a tied one.
        return best == started ? best : pruned(best, components);
    }

    /** Where the user gave their number, all halos stay, and count as called for. */
    private Mode pruned(Mode mode, OptionalInt components) {
        return components.isPresent() ? Ties.marked(mode, halo -> true) : Ties.pruned(mode, reached::add, progress);
    }

    private static boolean isApartFrom(LensModel model, MassComponent halo) {
        return model.components().stream()
                .allMatch(other -> other.center().distanceTo(halo.center()) > Thresholds.HALOS_APART);
    }

    /** One component, or those that the user gave. The main halo may not be among them, so one more is tried at once. */
    private Mode ofFewest(LensModel empty, OptionalInt components) {
        int given = empty.components().size();
        if (given == 0) {
            return withMainHalo(empty);
        }
        Mode best = bestFrom(List.of(empty));
        if (given < components.orElse(MOST_COMPONENTS)) {
            Mode more = withMainHalo(empty);
            best = components.isPresent() || more.rank() < best.rank() - Thresholds.COMPONENT_GAIN ? more : best;
        }
        return pruned(best, components);
    }

    private Mode withMainHalo(LensModel empty) {
        return bestFrom(Stream.concat(
                        Stream.of(Point.ORIGIN), Point.directions(4).stream().map(ray -> ray.times(START_OFFSET)))
                .map(center -> empty.with(
                        MassComponent.round(free, center, Priors.B, free.cores().usual())))
                .toList());
    }

    private static Mode better(Mode one, Mode other) {
        return other.rank() < one.rank() ? other : one;
    }

    /** Every model that was fitted to the end. */
    List<Mode> reached() {
        return reached;
    }

    private List<LensModel> withOneMore(Objective present) {
        LensModel model = present.model();
        List<LensModel> starts = new ArrayList<>();
        for (MassComponent whole : model.components()) {
            for (double split : SPLITS) {
                Point offset = whole.majorAxis().times(split);
                starts.add(
                        whole.anchor().given()
                                ? model.with(half(whole, offset))
                                : model.without(whole).with(half(whole, offset)).with(half(whole, offset.times(-1))));
            }
        }
        MissingMass.likeliest(present, free).forEach(component -> starts.add(model.with(component)));
        return starts;
    }

    private MassComponent half(MassComponent whole, Point offset) {
        return new MassComponent(
                free,
                whole.center().plus(offset),
                whole.logB() - Math.log(2),
                whole.ellipticity().times(0.5),
                whole.logCore() - Math.log(2) / 2,
                whole.profile());
    }

    /** Under the usual noise. */
    private Mode bestFrom(List<LensModel> starts) {
        return bestFrom(Objective.of(likelihood, NoiseModel.trusting(likelihood), starts.get(0)), starts);
    }

    /** A few steps from every start, more from the better ones, and whole rounds for the best. */
    private Mode bestFrom(Objective present, List<LensModel> starts) {
        String stage = "Halos: " + Text.count(starts.get(0).components().size(), "component");
        List<Descent<Objective>> scouted = Parallel.map(
                starts,
                stage,
                progress,
                start -> Descent.from(present.at(start)).continued(SCOUTING_STEPS, 1));
        List<Descent<Objective>> raced =
                Parallel.map(distinct(scouted, RACERS), stage, progress, racer -> racer.continued(RACING_STEPS, 0.3));
        List<Mode> finished = Parallel.map(
                distinct(raced, FINALISTS),
                stage,
                progress,
                finalist -> Mode.reachedBy(finalist).settled(ROUNDS));
        reached.addAll(finished);
        return Collections.min(finished, BEST_FIRST);
    }

    private static List<Descent<Objective>> distinct(List<Descent<Objective>> all, int most) {
        return distinct(
                all.stream().sorted(Comparator.comparingDouble(Descent::cost)),
                descent -> descent.reached().model(),
                most);
    }

    /** The first few, but only one of those that have run together. */
    static <T> List<T> distinct(Stream<T> bestFirst, Function<T, LensModel> parameters, int most) {
        List<T> kept = new ArrayList<>();
        for (T candidate : bestFirst.toList()) {
            if (kept.size() < most
                    && kept.stream().map(parameters).noneMatch(other -> other.isLike(parameters.apply(candidate)))) {
                kept.add(candidate);
            }
        }
        return kept;
    }
}

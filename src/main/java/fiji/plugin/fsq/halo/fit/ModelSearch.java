package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.ParameterPrior;
import fiji.plugin.fsq.halo.model.Parameters;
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

    private final ImageConstraints images;
    private final Progress progress;
    private final List<Mode> reached = new ArrayList<>();

    ModelSearch(ImageConstraints images, Progress progress) {
        this.images = images;
        this.progress = progress;
    }

    /** With so many components, or as many as pay. */
    Mode best(OptionalInt components) {
        Parameters empty = images.prior().empty();
        List<Parameters> starts = Stream.of(
                        Point.ORIGIN,
                        new Point(START_OFFSET, 0),
                        new Point(-START_OFFSET, 0),
                        new Point(0, START_OFFSET),
                        new Point(0, -START_OFFSET))
                .map(center -> empty.with(ParameterPrior.usualAt(center)))
                .toList();
        Objective trusting = Objective.of(images, NoiseModel.trusting(images), starts.get(0));
        Mode best = bestFrom(trusting, starts);
        List<SystemGroup> groups = SystemGroup.of(images.systems());
        if (groups.size() > 1 && groups.size() <= components.orElse(MOST_COMPONENTS)) {
            Parameters eachItsOwn = empty;
            for (SystemGroup group : groups) {
                eachItsOwn = eachItsOwn.with(group.start());
            }
            Mode apart = bestFrom(trusting, List.of(eachItsOwn));
            // Lying apart is a sign in itself, so this model need not win by a margin.
            best = apart.evidenceCost() < best.evidenceCost() ? apart : best;
        }
        while (best.parameters().components().size() < components.orElse(MOST_COMPONENTS)) {
            Objective present = best.reweighted();
            Mode grown = bestFrom(present, withOneMore(present));
            if (components.isEmpty() && !(grown.evidenceCost() < best.evidenceCost() - Thresholds.COMPONENT_GAIN)) {
                break;
            }
            best = grown;
        }
        return best;
    }

    /** Every model that was fitted to the end. */
    List<Mode> reached() {
        return reached;
    }

    private List<Parameters> withOneMore(Objective present) {
        Parameters parameters = present.parameters();
        List<Parameters> starts = new ArrayList<>();
        for (int k = 0; k < parameters.components().size(); k++) {
            MassComponent whole = parameters.components().get(k);
            for (double split : SPLITS) {
                Point offset = whole.majorAxis().times(split);
                starts.add(parameters.without(k).with(half(whole, offset)).with(half(whole, offset.times(-1))));
            }
        }
        MissingMass.likeliest(present).forEach(component -> starts.add(parameters.with(component)));
        return starts;
    }

    private static MassComponent half(MassComponent whole, Point offset) {
        return new MassComponent(
                whole.center().plus(offset),
                whole.logB() - Math.log(2),
                whole.ellipticity().times(0.5),
                whole.logCore() - Math.log(2) / 2,
                whole.profile());
    }

    /** A few steps from every start, more from the better ones, and whole rounds for the best. */
    private Mode bestFrom(Objective present, List<Parameters> starts) {
        String stage = "Halos: " + Text.count(starts.get(0).components().size(), "component");
        List<Descent> scouted = Parallel.map(
                starts,
                stage,
                progress,
                start -> Descent.from(present.at(start)).continued(SCOUTING_STEPS, 1));
        List<Descent> raced =
                Parallel.map(distinct(scouted, RACERS), stage, progress, racer -> racer.continued(RACING_STEPS, 0.3));
        List<Mode> finished = Parallel.map(
                distinct(raced, FINALISTS),
                stage,
                progress,
                finalist -> Mode.reachedBy(finalist).settled(ROUNDS));
        reached.addAll(finished);
        return Collections.min(finished, Comparator.comparingDouble(Mode::evidenceCost));
    }

    private static List<Descent> distinct(List<Descent> all, int most) {
        return distinct(
                all.stream().sorted(Comparator.comparingDouble(Descent::cost)),
                descent -> descent.reached().parameters(),
                most);
    }

    /** The first few, but only one of those that have run together. */
    static <T> List<T> distinct(Stream<T> bestFirst, Function<T, Parameters> parameters, int most) {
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

package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds how many components the images call for, and where they lie: one at first, then one more while that pays. */
final class ModelSearch {
    static final int MOST_COMPONENTS = 6;

    /** In −2 ln(evidence). */
    private static final double LEAST_GAIN = 4;

    private static final double START_OFFSET = 0.5;
    private static final List<Double> SPLITS = List.of(0.35, 0.8);
    private static final int SCOUTING_STEPS = 5;
    private static final int RACERS = 4;
    private static final int RACING_STEPS = 12;
    private static final int FINALISTS = 2;
    private static final int ROUNDS = 4;

    private final ImageConstraints images;
    private final Progress progress;
    private final List<FitRound> reached = new ArrayList<>();

    ModelSearch(ImageConstraints images, Progress progress) {
        this.images = images;
        this.progress = progress;
    }

    /** With so many components, or as many as pay. */
    FitRound best(OptionalInt components) {
        MassModel empty = images.prior().empty();
        List<MassModel> starts = Stream.of(
                        Point.ORIGIN,
                        new Point(START_OFFSET, 0),
                        new Point(-START_OFFSET, 0),
                        new Point(0, START_OFFSET),
                        new Point(0, -START_OFFSET))
                .map(center -> empty.with(ModelPrior.usualAt(center)))
                .toList();
        FitRound best = bestFrom(new WeightedModel(images, NoiseModel.trusting(images), starts.get(0)), starts);
        while (best.model().components().size() < components.orElse(MOST_COMPONENTS)) {
            WeightedModel present = best.reweighted();
            FitRound grown = bestFrom(present, withOneMore(present));
            if (components.isEmpty() && !(grown.score() < best.score() - LEAST_GAIN)) {
                break;
            }
            best = grown;
        }
        return best;
    }

    /** Every model that was fitted to the end. */
    List<FitRound> reached() {
        return reached;
    }

    private List<MassModel> withOneMore(WeightedModel present) {
        MassModel model = present.model();
        List<MassModel> starts = new ArrayList<>();
        for (int k = 0; k < model.components().size(); k++) {
            MassComponent whole = model.components().get(k);
            for (double split : SPLITS) {
                Point offset = whole.majorAxis().times(split);
                starts.add(model.without(k).with(half(whole, offset)).with(half(whole, offset.times(-1))));
            }
        }
        MissingMass.likeliest(present).forEach(component -> starts.add(model.with(component)));
        return starts;
    }

    private static MassComponent half(MassComponent whole, Point offset) {
        return new MassComponent(
                whole.center().plus(offset),
                whole.logStrength() - Math.log(2),
                whole.ellipticity().times(0.5),
                whole.logCore() - Math.log(2) / 2);
    }

    /** A few steps from every start, more from the better ones, and whole rounds for the best. */
    private FitRound bestFrom(WeightedModel present, List<MassModel> starts) {
        String stage = "Halos: " + Text.count(starts.get(0).components().size(), "component");
        List<WeightedModel> scouted =
                Parallel.map(starts, stage, progress, start -> present.at(start).descend(SCOUTING_STEPS, 1));
        List<WeightedModel> raced =
                Parallel.map(distinct(scouted, RACERS), stage, progress, racer -> racer.descend(RACING_STEPS, 0.3));
        List<FitRound> finished = Parallel.map(
                distinct(raced, FINALISTS),
                stage,
                progress,
                finalist -> FitRound.from(finalist).settled(ROUNDS));
        reached.addAll(finished);
        return Collections.min(finished, Comparator.comparingDouble(FitRound::score));
    }

    /** The best few, but only one of those that have run together. */
    private static List<WeightedModel> distinct(List<WeightedModel> all, int most) {
        List<WeightedModel> kept = new ArrayList<>();
        for (WeightedModel candidate : all.stream()
                .sorted(Comparator.comparingDouble(WeightedModel::cost))
                .toList()) {
            if (kept.size() < most && kept.stream().noneMatch(other -> alike(other.model(), candidate.model()))) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    private static boolean alike(MassModel one, MassModel other) {
        return one.components().stream()
                .allMatch(component -> other.components().stream()
                        .anyMatch(twin -> twin.center().distanceTo(component.center()) < 0.1
                                && Math.abs(twin.logStrength() - component.logStrength()) < 0.3));
    }
}

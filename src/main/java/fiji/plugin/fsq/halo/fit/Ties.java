package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Parameter;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells what a model's halos owe to the bright galaxies that they started on. */
final class Ties {
    private static final int ROUNDS = 2;

    private Ties() {}

    /**
     * Without the tied halos that the images speak against, unless the user gave them. Those that they call for as strongly as for a free one are marked so.
     * Every model that is fitted on the way is handed to the consumer.
     */
    static Mode pruned(Mode start, Consumer<Mode> reached, Progress progress) {
        Mode mode = start;
        while (mode.model().components().size() > 1) {
            Objective present = mode.reweighted();
            List<MassComponent> tied = mode.model().components().stream()
                    .filter(component -> component.anchor().tie().holdsCenter())
                    .toList();
            List<Mode> without = Parallel.map(
                    tied,
                    "Halos: the bright galaxies",
                    progress,
                    halo -> Mode.from(present.at(present.model().without(halo))).settled(ROUNDS));
            List<Mode> allowed = IntStream.range(0, tied.size())
                    .filter(k -> !tied.get(k).anchor().given())
                    .mapToObj(without::get)
                    .toList();
            allowed.forEach(reached);
            Mode whole = mode;
            Optional<Mode> better = allowed.stream()
                    .min(Comparator.comparingDouble(Mode::rank))
                    .filter(fewer -> fewer.rank() < whole.rank());
            if (better.isEmpty()) {
                return marked(
                        whole,
                        halo -> without.get(tied.indexOf(halo)).evidenceCost()
                                > whole.evidenceCost() + Thresholds.COMPONENT_GAIN);
            }
            mode = better.get();
        }
        return marked(mode, halo -> true);
    }

    static Mode marked(Mode mode, Predicate<MassComponent> isCalledFor) {
        return mode.withModel(mode.model()
                .mapped(halo -> halo.anchor().tie().holdsCenter()
                        ? halo.withAnchor(halo.anchor().marked(isCalledFor.test(halo)))
                        : halo));
    }

    /** With every center freed that the images fix by themselves, so that it owes nothing to the light. */
    static LensModel released(Mode mode) {
        Anchor free = Anchor.free(mode.images());
        List<MassComponent> components = mode.model().components();
        return mode.model()
                .mapped(halo -> halo.anchor().tie() == Anchor.Tie.PLACE
                                && !halo.anchor().given()
                                && isFixed(mode, components.indexOf(halo))
                        ? halo.withAnchor(halo.anchor().releasedTo(free))
                        : halo);
    }

    /** What the images know of the center is what the fit knows, less what the tie says. */
    private static boolean isFixed(Mode mode, int component) {
        List<Parameter> center = mode.model().components().get(component).parameters();
        Covariance known = mode.covarianceOf(
                        model -> model.components().get(component).center())
                .inverse()
                .plus(new Covariance(
                        -Math.pow(center.get(0).slope(), -2),
                        0,
                        -Math.pow(center.get(1).slope(), -2)));
        return known.ellipse(Point.ORIGIN).b() > 1 / Thresholds.RELEASED_ERROR;
    }
}

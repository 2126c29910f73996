package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the lens does to a source that is seen at a target.
 *
 * @param redshift the target's, or else that of the maps
 * @param field of the best lens
 * @param images how many of the source's images are bright enough to be seen, this one included
 * @param constrained false beyond the maps, where the lens is only continued
 */
public record MagnifiedTarget(
        Target target, double redshift, Magnification magnification, LensField field, int images, boolean constrained) {
    /** It bounds the memory. */
    private static final int TARGETS_AT_ONCE = 512;

    public static List<MagnifiedTarget> of(MassModel model, List<Target> targets) {
        SampledLens sampled = model.sampledFor(1);
        List<MagnifiedTarget> all = new ArrayList<>();
        for (int from = 0; from < targets.size(); from += TARGETS_AT_ONCE) {
            List<Target> some = targets.subList(from, Math.min(targets.size(), from + TARGETS_AT_ONCE));
            LensField[][] fields =
                    model.draws().fieldsAt(some.stream().map(Target::position).toList());
            all.addAll(Parallel.map(
                    IntStream.range(0, some.size()).boxed().toList(),
                    "",
                    Progress.NONE,
                    i -> of(model, some.get(i), sampled, draw -> fields[draw][i])));
        }
        return all;
    }

    private static MagnifiedTarget of(
            MassModel model, Target target, SampledLens sampled, IntFunction<LensField> drawn) {
        double redshift = target.redshift().orElse(model.sourceRedshift());
        double efficiency = model.plane().efficiency(redshift);
        LensField field = model.lensFor(efficiency).at(target.position()).times(efficiency);
        double[] magnifications = new double[DrawnLenses.COUNT];
        Arrays.setAll(magnifications, draw -> {
            DrawnLens lens = model.draws().get(draw);
            double own = lens.plane().equals(model.plane())
                    ? efficiency
                    : lens.plane().efficiency(redshift);
            LensField added = new LensSum(lens.interlopers(own)).at(target.position());
            return drawn.apply(draw).plus(added).times(own).magnification();
        });
        List<Point> images = sampled.imagesNear(field.sourceOf(target.position()), efficiency);
        long others = sampled.atOtherImages(target.position(), images, efficiency).stream()
                .filter(other -> PredictedImage.isVisible(ImageType.of(other), other.magnification()))
                .count();
        return new MagnifiedTarget(
                target,
                redshift,
                Magnification.of(field.magnification(), magnifications),
                field,
                1 + (int) others,
                model.support(target.position()) > 0);
    }
}

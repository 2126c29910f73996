package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * What the components miss beyond the images: a profile that falls off faster or slower, and clumps outside the field. It is a ring
 * of wide masses, each of which may add to the components' or take from it. The images hardly feel it, so it keeps its prior.
 *
 * @param fields of each mass at the images, for a convergence of 1
 * @param convergences at the middle of each
 */
public record Outskirts(List<FieldSamples> fields, List<Double> convergences) implements Part {
    private static final int MASSES = 6;

    public static Outskirts around(List<Point> images, Sites sites) {
        return new Outskirts(
                massesAround(images).stream()
                        .map(mass -> FieldSamples.of(mass, sites))
                        .toList(),
                Collections.nCopies(MASSES, 0.0));
    }

    /** Each with a convergence of 1 at its middle. */
    public static List<TruncatedSphere> massesAround(List<Point> images) {
        double core = Priors.OUTSKIRTS_DISTANCE;
        return Point.directions(MASSES).stream()
                .map(ray -> ray.times(
                        core + images.stream().mapToDouble(ray::dot).max().orElseThrow()))
                .map(place -> new TruncatedSphere(place, 4 * core, core, 2 * core))
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return convergences.stream()
                .map(convergence -> Parameter.gaussian(convergence, 0, Priors.OUTSKIRTS_SIGMA))
                .toList();
    }

    @Override
    public Outskirts withValues(double[] values) {
        return new Outskirts(fields, Arrays.stream(values).boxed().toList());
    }

    /** None, since a whole lens has them among its linear terms. */
    @Override
    public List<Lens> lenses(Affine map) {
        return List.of();
    }

    @Override
    public FieldSamples fieldAt(Sites sites) {
        FieldSamples field = FieldSamples.zero(sites.count());
        for (int k = 0; k < MASSES; k++) {
            field.add(fields.get(k), convergences.get(k));
        }
        return field;
    }

    @Override
    public FieldSamples slopeAt(Sites sites, FieldSamples field, int parameter) {
        return fields.get(parameter);
    }
}

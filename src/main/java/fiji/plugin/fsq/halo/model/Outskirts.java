package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the components miss beyond the images: a profile that falls off faster or slower, and clumps outside the field. It is a ring
 * of wide masses, each of which may add to the components' or take from it. The images hardly feel it, so it keeps its prior.
 *
 * @param fields of each mass at the images, for a convergence of 1
 * @param convergences at the middle of each
 */
public record Outskirts(List<Point> places, List<FieldSamples> fields, List<Double> convergences) implements Part {
    private static final int MASSES = 6;

    public static Outskirts around(List<Point> images, Sites sites) {
        List<Point> places = Point.directions(MASSES).stream()
                .map(ray -> ray.times(Priors.OUTSKIRTS_DISTANCE
                        + images.stream().mapToDouble(ray::dot).max().orElseThrow()))
                .toList();
        List<FieldSamples> fields = places.stream()
                .map(place -> FieldSamples.of(mass(Affine.IDENTITY, place, 1), sites))
                .toList();
        return new Outskirts(places, fields, Collections.nCopies(MASSES, 0.0));
    }

    @Override
    public List<Parameter> parameters() {
        return convergences.stream()
                .map(convergence -> Parameter.gaussian(convergence, 0, Priors.OUTSKIRTS_SIGMA))
                .toList();
    }

    @Override
    public Outskirts withValues(double[] values) {
        return new Outskirts(places, fields, Arrays.stream(values).boxed().toList());
    }

    @Override
    public List<TruncatedSphere> lenses(Affine map) {
        return IntStream.range(0, MASSES)
                .mapToObj(k -> mass(map, places.get(k), convergences.get(k)))
                .toList();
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

    private static TruncatedSphere mass(Affine map, Point place, double convergence) {
        double core = map.scale() * Priors.OUTSKIRTS_DISTANCE;
        return new TruncatedSphere(map.apply(place), 4 * core * convergence, core, 2 * core);
    }
}

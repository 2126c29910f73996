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
 * @param convergences at the middle of each
 */
public record Outskirts(List<Point> places, List<Double> convergences) implements Part {
    private static final int MASSES = 6;

    public static Outskirts around(List<Point> images) {
        List<Point> places = Point.directions(MASSES).stream()
                .map(ray -> ray.times(Priors.OUTSKIRTS_DISTANCE
                        + images.stream().mapToDouble(ray::dot).max().orElseThrow()))
                .toList();
        return new Outskirts(places, Collections.nCopies(MASSES, 0.0));
    }

    @Override
    public List<Parameter> parameters() {
        return convergences.stream()
                .map(convergence -> Parameter.gaussian(convergence, 0, Priors.OUTSKIRTS_SIGMA))
                .toList();
    }

    @Override
    public Outskirts withValues(double[] values) {
        return new Outskirts(places, Arrays.stream(values).boxed().toList());
    }

    @Override
    public List<TruncatedSphere> lenses(Affine map) {
        double core = map.scale() * Priors.OUTSKIRTS_DISTANCE;
        return IntStream.range(0, places.size())
                .mapToObj(k ->
                        new TruncatedSphere(map.apply(places.get(k)), 4 * core * convergences.get(k), core, 2 * core))
                .toList();
    }
}

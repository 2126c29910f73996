package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the best lens puts all the images of a trial system's source.
 *
 * @param taken the places, by their index, that the system's own images have
 * @param distinct whether each of its images has a place of its own
 */
record ImagePlaces(List<Point> places, Set<Integer> taken, boolean distinct) {
    /** The source is that of the most magnified image, so that a pair about to merge cannot vanish. */
    static ImagePlaces of(TrialSystem system, SampledLens lens) {
        double ratio = system.ratio();
        Ray anchor = Collections.min(system.rays(), Comparator.comparingDouble(ray -> ray.inverseMagnification(ratio)));
        List<Point> places = new ArrayList<>(List.of(anchor.position()));
        for (Point place : lens.imagesNear(anchor.source(ratio), ratio)) {
            if (places.stream()
                    .noneMatch(
                            known -> known.distanceTo(place) < 2 * lens.grid().step())) {
                places.add(place);
            }
        }
        ImagePlaces free = new ImagePlaces(places, Set.of(), true);
        Set<Integer> taken = system.positions().stream().map(free::nearest).collect(Collectors.toSet());
        return new ImagePlaces(places, taken, taken.size() == system.rays().size());
    }

    int nearest(Point position) {
        int nearest = 0;
        for (int place = 1; place < places.size(); place++) {
            if (places.get(place).distanceTo(position) < places.get(nearest).distanceTo(position)) {
                nearest = place;
            }
        }
        return nearest;
    }

    List<Integer> missing() {
        return IntStream.range(0, places.size())
                .filter(place -> !taken.contains(place))
                .boxed()
                .toList();
    }
}

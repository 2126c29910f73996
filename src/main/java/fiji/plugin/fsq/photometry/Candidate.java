package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A compact source with its ray.
 *
 * @param crowding the number of sources around it, for each unit of area
 * @param commonness the density of sources at its look
 * @param behind see {@link RedSequence#chanceBehind}
 */
record Candidate(CompactSource source, Ray ray, double crowding, double commonness, double behind) {
    Candidate given(LensUpdate update) {
        return new Candidate(source, update.applyTo(ray), crowding, commonness, behind);
    }

    /** Each under the place that is nearest to it. */
    static Map<Point, List<Candidate>> byPlace(List<Candidate> candidates, List<Point> places) {
        return candidates.stream()
                .collect(Collectors.groupingBy(candidate ->
                        Collections.min(places, Comparator.comparingDouble(candidate.ray.position()::distanceTo))));
    }
}

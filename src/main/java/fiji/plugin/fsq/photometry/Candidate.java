package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.KthSelector;

/**
 * A compact source with its ray.
 *
 * @param crowding the number of sources around it, for each unit of area
 * @param commonness the density of sources at its look
 * @param behind see {@link RedSequence#chanceBehind}
 */
record Candidate(CompactSource source, Ray ray, double crowding, double commonness, double behind) {
    private static final int NEIGHBORS = 15;
    private static final int COMPARED = 400;

    /** A galaxy's knots or a swarm of globular clusters make one look common in one place. */
    private static final double NEARBY_SHARE = 0.3;

    static Candidate among(List<CompactSource> field, CompactSource source, Ray ray, double behind) {
        double[] distances = field.stream()
                .mapToDouble(other -> other.position().distanceTo(source.position()))
                .toArray();
        int neighbors = Math.min(NEIGHBORS, field.size() - 1);
        double reach = new KthSelector().select(distances.clone(), null, neighbors);
        double nearby = 0;
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] <= reach && field.get(i) != source) {
                nearby += likeness(source, field.get(i)) / neighbors;
            }
        }
        int stride = 1 + field.size() / COMPARED;
        // A look that no other source has is still as common as one source in the field.
        double alike = likeness(source, source);
        for (int i = 0; i < field.size(); i += stride) {
            alike += field.get(i) == source ? 0 : stride * likeness(source, field.get(i));
        }
        return new Candidate(
                source,
                ray,
                neighbors / (Math.PI * reach * reach),
                NEARBY_SHARE * nearby + (1 - NEARBY_SHARE) * alike / field.size(),
                behind);
    }

    /** Each under the place that is nearest to it. */
    static Map<Point, List<Candidate>> byPlace(List<Candidate> candidates, List<Point> places) {
        return candidates.stream()
                .collect(Collectors.groupingBy(candidate ->
                        Collections.min(places, Comparator.comparingDouble(candidate.ray.position()::distanceTo))));
    }

    private static double likeness(CompactSource one, CompactSource other) {
        return Resemblance.ofLook(one, other, 0);
    }
}

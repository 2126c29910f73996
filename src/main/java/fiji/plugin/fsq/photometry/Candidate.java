package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A compact source with its ray.
 *
 * @param crowding the number of sources around it, for each unit of area
 * @param commonness the density of sources at its color and ln flux
 * @param behind see {@link Foreground#chanceBehind}
 */
record Candidate(CompactSource source, Ray ray, double crowding, double commonness, double behind) {
    private static final int NEIGHBORS = 15;
    private static final int COMPARED = 400;

    /** A galaxy's knots or a swarm of globular clusters make one look common in one place. */
    private static final double NEARBY_SHARE = 0.3;

    static Candidate among(List<CompactSource> field, CompactSource source, Ray ray, double behind) {
        List<CompactSource> neighbors = neighbors(source, field);
        double reach = neighbors.get(neighbors.size() - 1).position().distanceTo(source.position());
        double nearby = neighbors.stream()
                .skip(1)
                .mapToDouble(other -> likeness(source, other))
                .average()
                .orElse(0);
        int stride = 1 + field.size() / COMPARED;
        // A look that no other source has is still as common as one source in the field.
        double alike = likeness(source, source);
        for (int i = 0; i < field.size(); i += stride) {
            alike += field.get(i) == source ? 0 : stride * likeness(source, field.get(i));
        }
        return new Candidate(
                source,
                ray,
                (neighbors.size() - 1) / (Math.PI * reach * reach),
                NEARBY_SHARE * nearby + (1 - NEARBY_SHARE) * alike / field.size(),
                behind);
    }

    /** The nearest first, which is the source itself. */
    private static List<CompactSource> neighbors(CompactSource source, List<CompactSource> field) {
        ToDoubleFunction<CompactSource> distance = other -> other.position().distanceTo(source.position());
        List<CompactSource> nearest = new ArrayList<>();
        double reach = Double.POSITIVE_INFINITY;
        for (CompactSource other : field) {
            if (distance.applyAsDouble(other) < reach) {
                nearest.add(other);
                nearest.sort(Comparator.comparingDouble(distance));
                if (nearest.size() > NEIGHBORS + 1) {
                    reach = distance.applyAsDouble(nearest.remove(NEIGHBORS + 1));
                }
            }
        }
        return nearest;
    }

    private static double likeness(CompactSource one, CompactSource other) {
        return Resemblance.ofColor(one, other) * Resemblance.ofFlux(one.logFlux() - other.logFlux(), 0);
    }

    Point position() {
        return ray.position();
    }
}

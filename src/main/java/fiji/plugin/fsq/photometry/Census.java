package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.util.KthSelector;

/** A field's sources, the brightest first, and how easily chance gives each. No model changes it, so it serves every search. */
record Census(SourceField field, List<Entry> entries) {
    /** Enough that a galaxy's own knots do not make its place look crowded. */
    private static final int NEIGHBORS = 50;

    private static final int COMPARED = 400;

    /** A swarm of globular clusters makes one look common in one place. */
    private static final double NEARBY_SHARE = 0.3;

    /** See {@link Candidate}. */
    record Entry(CompactSource source, double crowding, double commonness) {}

    static Census of(Picture picture, Predicate<EllipticalShape> isStarlight, Progress progress) {
        SourceField field = SourceField.of(picture, progress);
        List<CompactSource> all = field.sources(isStarlight);
        List<CompactSource> distinct =
                all.stream().filter(CompactSource::distinct).toList();
        return new Census(
                field,
                Parallel.map(
                        all, "Finding sources", progress, source -> among(source.distinct() ? distinct : all, source)));
    }

    private static Entry among(List<CompactSource> field, CompactSource source) {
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
        return new Entry(
                source,
                neighbors / (Math.PI * reach * reach),
                NEARBY_SHARE * nearby + (1 - NEARBY_SHARE) * alike / field.size());
    }

    private static double likeness(CompactSource one, CompactSource other) {
        return Resemblance.ofLook(one, other, 0);
    }
}

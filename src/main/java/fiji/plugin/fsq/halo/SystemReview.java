package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.catalog.ImageSystem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the halo fit made of one system.
 *
 * @param doubtedImages the places, from 0, of those that the model cannot make, and that it therefore all but ignores
 * @param doubtedRedshift whether the images contradict the stated redshift, which is then all but ignored too
 */
public record SystemReview(String name, List<Integer> doubtedImages, boolean doubtedRedshift) {
    /** In units of the substructure's deflections. */
    private static final double LEAST_IMAGE_ERROR = 5;

    private static final double LEAST_REDSHIFT_SIGMAS = 4;

    public SystemReview {
        doubtedImages = List.copyOf(doubtedImages);
    }

    static SystemReview of(FitRound round, int index) {
        ImageConstraints images = round.fit().images();
        ImageSystem system = images.systems().get(index);
        List<Integer> doubted = IntStream.range(0, system.images().size())
                .filter(image ->
                        Substructure.OWN_VARIANCE * round.next().imageDoubts()[images.firstImage(index) + image]
                                > LEAST_IMAGE_ERROR * LEAST_IMAGE_ERROR)
                .boxed()
                .toList();
        DistancePrior prior = images.distance(index);
        boolean contradicted = prior.stated()
                ? Math.abs(round.distance(index) - prior.meanIn(round.model()))
                        > LEAST_REDSHIFT_SIGMAS * Math.hypot(prior.spread(), round.distanceError(index))
                : system.redshift().isPresent();
        return new SystemReview(system.name(), doubted, contradicted);
    }
}

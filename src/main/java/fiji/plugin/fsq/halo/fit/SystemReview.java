package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the halo fit made of one system.
 *
 * @param doubtedImages the places, from 0, of those that the model cannot make, and that it therefore all but ignores
 * @param doubtedRedshift whether the images contradict the stated redshift, which is then all but ignored too
 * @param notBehind whether that redshift puts the source in front of the cluster, or too close behind it to be lensed so
 */
public record SystemReview(String name, List<Integer> doubtedImages, boolean doubtedRedshift, boolean notBehind) {
    public SystemReview {
        doubtedImages = List.copyOf(doubtedImages);
    }

    public static SystemReview of(Mode mode, int index) {
        ImageConstraints images = mode.images();
        ImageSystem system = images.systems().get(index);
        List<Integer> doubted = IntStream.range(0, system.images().size())
                .filter(image ->
                        Priors.OWN_VARIANCE * mode.nextNoise().imageInflations()[images.firstImage(index) + image]
                                > Thresholds.DOUBTFUL_IMAGE_ERROR * Thresholds.DOUBTFUL_IMAGE_ERROR)
                .boxed()
                .toList();
        DistanceRatioPrior prior = images.distanceRatio(index);
        boolean contradicted = prior.stated()
                ? Math.abs(mode.distanceRatio(index) - prior.meanIn(mode.parameters()))
                        > Thresholds.DOUBTFUL_REDSHIFT_SIGMAS
                                * Math.hypot(prior.sigma(), mode.distanceRatioError(index))
                : system.redshift().isPresent();
        return new SystemReview(
                system.name(),
                doubted,
                contradicted,
                !prior.stated() && system.redshift().isPresent());
    }
}

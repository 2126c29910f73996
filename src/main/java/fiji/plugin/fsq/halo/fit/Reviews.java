package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Tells what a finished mode made of each system. */
final class Reviews {
    private static final double GAUSSIAN_68 = -2 * Math.log(1 - 0.68);

    private Reviews() {}

    static List<SystemReview> of(Mode mode) {
        List<GalaxyEvidence.LeftOut> leftOut = mode.leftOut();
        FittedImages images = mode.images();
        return IntStream.range(0, images.systems().size())
                .mapToObj(s -> of(mode, s, leftOut.subList(images.firstImage(s), images.firstImage(s + 1))))
                .toList();
    }

    private static SystemReview of(Mode mode, int index, List<GalaxyEvidence.LeftOut> leftOut) {
        ImageSystem system = mode.images().systems().get(index);
        RowNoise noise = mode.objective().noise();
        SystemUpdate update = mode.systems().get(index);
        List<Integer> doubted = IntStream.range(0, system.images().size())
                .filter(place -> noise.usualOwnVariance(index)
                                * update.next().imageInflations().get(place)
                        > Thresholds.DOUBTFUL_IMAGE_ERROR * Thresholds.DOUBTFUL_IMAGE_ERROR)
                .boxed()
                .toList();
        return new SystemReview(
                system.name(),
                doubted,
                doubtedDelays(mode, index),
                redshift(mode, index),
                IntStream.range(0, leftOut.size())
                        .mapToObj(place -> miss(mode, index, place, leftOut.get(place)))
                        .toList());
    }

    private static SystemReview.Redshift redshift(Mode mode, int index) {
        OptionalDouble stated = mode.images().systems().get(index).redshift();
        if (stated.isEmpty()) {
            return SystemReview.Redshift.UNKNOWN;
        }
        if (!mode.model().distances().isWellBehind(stated.getAsDouble())) {
            return SystemReview.Redshift.NOT_BEHIND;
        }
        return isContradicted(mode, index, 0) ? SystemReview.Redshift.CONTRADICTED : SystemReview.Redshift.TRUSTED;
    }

    private static List<Integer> doubtedDelays(Mode mode, int system) {
        return mode.likelihood().delays(system).stream()
                .flatMap(delays -> IntStream.range(0, delays.arrivals().size())
                        .filter(nuisance -> isContradicted(mode, system, 1 + nuisance))
                        .mapToObj(nuisance -> delays.arrivalOf(nuisance).place()))
                .toList();
    }

    private static boolean isContradicted(Mode mode, int system, int nuisance) {
        SystemUpdate.Learned learned = mode.systems().get(system).nuisances().get(nuisance);
        double sigma = mode.objective().noise().nuisances(system).get(nuisance).sigma();
        return Math.abs(learned.value()) > Thresholds.DOUBTFUL_SIGMAS * Math.hypot(sigma, learned.error());
    }

    private static SystemReview.LeftOut miss(Mode mode, int system, int place, GalaxyEvidence.LeftOut image) {
        Objective objective = mode.objective();
        // A fit that had not seen the image could not have known to doubt it.
        double inflated = objective.noise().ownVariance(system, place) - Priors.OWN_VARIANCE;
        Covariance expected = image.covariance().plus(Covariance.round(1).times(-inflated));
        Point residual = image.residual();
        return new SystemReview.LeftOut(
                mode.images()
                        .frame()
                        .toCatalog()
                        .applyToOffset(residual.times(objective.residuals().jacobianScale())),
                objective.precision() * residual.dot(expected.inverse().apply(residual)) <= GAUSSIAN_68);
    }
}

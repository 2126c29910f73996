package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.likelihood.Trust;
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
        SystemUpdate.Learned ratio = mode.systems().get(index).nuisances().get(0);
        double sigma = mode.objective().noise().nuisances(index).get(0).sigma();
        return Math.abs(ratio.value()) > Thresholds.DOUBTFUL_SIGMAS * Math.hypot(sigma, ratio.error())
                ? SystemReview.Redshift.CONTRADICTED
                : SystemReview.Redshift.TRUSTED;
    }

    private static List<Integer> doubtedDelays(Mode mode, int system) {
        List<Arrival> arrivals = mode.images().arrivals(system);
        List<Trust> trusts = mode.objective().noise().trust(system).nuisances();
        return IntStream.range(1, arrivals.size())
                .filter(arrival -> trusts.get(arrival).inflation() > 1)
                .mapToObj(arrival -> arrivals.get(arrival).place())
                .toList();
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

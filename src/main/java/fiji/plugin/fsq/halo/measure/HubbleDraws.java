package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.halo.posterior.Posterior;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws H0 from the posterior. */
final class HubbleDraws {
    /** So many give the ends of its interval to a twentieth of its σ. */
    private static final int COUNT = 1000;

    private HubbleDraws() {}

    /** Empty if it is held, or if no system has two arrivals that the fit trusts. */
    static Optional<double[]> of(Posterior posterior) {
        List<SystemReview> reviews = posterior.diagnostics().systems();
        boolean measured = IntStream.range(0, reviews.size())
                .anyMatch(system -> posterior.images().arrivals(system).size()
                                - reviews.get(system).doubtedDelays().size()
                        > 1);
        if (!measured || posterior.best().model().distances().hubble().isEmpty()) {
            return Optional.empty();
        }
        double[] draws = new double[COUNT];
        Parallel.forEach(
                COUNT,
                "",
                Progress.NONE,
                draw -> draws[draw] = posterior
                        .draws()
                        .apply(draw)
                        .model()
                        .distances()
                        .hubble()
                        .orElseThrow());
        return Optional.of(draws);
    }
}

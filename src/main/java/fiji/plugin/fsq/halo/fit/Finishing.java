package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.model.Outskirts;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Takes a model that the search found to the form that lenses are drawn about. */
final class Finishing {
    private static final int MOST_HOLDING_PASSES = 3;
    private static final int ROUNDS_PER_PASS = 2;

    /** Of the sum of two unit normal numbers' squares. */
    private static final double MEDIAN_OF_TWO_SQUARES = 2 * Math.log(2);

    private Finishing() {}

    /**
     * Fitted again with each component's profile free, and with the outskirts. The search does without, since they hardly tell where
     * the halos lie; but delays, masses and magnifications depend on them.
     */
    static Mode of(Mode found) {
        Mode freed = Mode.from(found.objective()
                .at(Ties.released(found)
                        .mapped(component ->
                                component.withFreeProfile(found.images().profileDoubt()))
                        .with(Outskirts.around(
                                found.images().positions(), found.likelihood().sites()))));
        return withTypicalScatter(withPositiveMembers(freed));
    }

    /**
     * The members' scatter is Gaussian, so a fit may give a halo too much mass and take it back with a negative galaxy. Such galaxies
     * are held at their least strength, and the rest is fitted again.
     */
    private static Mode withPositiveMembers(Mode start) {
        Mode mode = start;
        for (int pass = 0; pass < MOST_HOLDING_PASSES; pass++) {
            List<Integer> weak = mode.objective().membersTooWeak();
            if (weak.isEmpty()) {
                break;
            }
            mode = Mode.from(Objective.of(mode.likelihood().holding(weak), mode.nextNoise(), mode.model()))
                    .settled(ROUNDS_PER_PASS);
        }
        return mode;
    }

    /**
     * Real residuals have heavy tails, so the σ that the search takes from their squares overstates the typical one. This takes σ
     * from the median miss of the images as each is left out. The parameters stay: fitted again under the smaller σ, they follow
     * the few large residuals, and delays come out biased.
     */
    private static Mode withTypicalScatter(Mode mode) {
        List<GalaxyEvidence.LeftOut> leftOut = mode.leftOut();
        double[] squares = mode.images().galaxies().stream()
                .flatMap(galaxy -> galaxy.images().stream())
                .map(whole -> leftOut.get(whole.get(0)))
                .mapToDouble(image ->
                        image.residual().dot(image.covariance().inverse().apply(image.residual())))
                .toArray();
        double trust = mode.spareRows() / (mode.spareRows() + Priors.MEDIAN_SCATTER_ROWS);
        double typical = Math.pow(StatUtils.percentile(squares, 50) / MEDIAN_OF_TWO_SQUARES, trust)
                * Math.pow(mode.objective().precision(), trust - 1);
        NoiseModel noise = mode.nextNoise().with(Math.max(Priors.LEAST_SCATTER, Math.sqrt(typical)), 1);
        return Mode.at(Objective.of(mode.likelihood(), noise, mode.model()).withScatterHeld());
    }
}

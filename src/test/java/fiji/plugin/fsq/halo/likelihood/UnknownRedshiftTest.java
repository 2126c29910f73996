package fiji.plugin.fsq.halo.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.lens.Cosmology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownRedshiftTest {
    private static final UnknownRedshift LAW =
            UnknownRedshift.behind(Distances.held(Distances.planeAt(Cosmology.STANDARD, 0.4, 1)));

    /** D_ls/D_s by astropy, behind 0.4: 0.7338 at 2.5, and 0.4366 at 0.8. No source lies where t is 0.32. */
    @Test
    void aSourceJustBehindTheClusterIsFarLikelierThanOneBeyondInfinity() {
        double near = 0.7338 / 0.4366 - 1;

        assertThat(costAt(near)).isLessThan(costAt(-near) - 1).isLessThan(costAt(0) + 12);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.3, 1.5", "4, -3", "25, 60"})
    void theGaussianThatStandsInHasTheMeanOfTheLaw(double information, double pull) {
        Testimony testimony = new Testimony(information, pull);
        double sum = 0;
        double weighted = 0;
        for (double error = -40; error < 40; error += 0.002) {
            double weight = densityAt(error) * Math.exp(pull * error - information * error * error / 2);
            sum += weight;
            weighted += weight * error;
        }
        Trust trust = LAW.suiting(testimony);

        assertThat((trust.shift() + pull * trust.inflation()) / (1 + information * trust.inflation()))
                .isCloseTo(weighted / sum, within(1e-3));
        assertThat(LAW.cost(trust, testimony) + testimony.costUnder(trust))
                .isCloseTo(-2 * Math.log(0.002 * sum), within(1e-3));
    }

    private static double costAt(double excess) {
        return -2 * Math.log(densityAt(excess / LAW.sigma()));
    }

    private static double densityAt(double error) {
        double density = 0;
        for (int k = 0; k < LAW.steps().size(); k++) {
            Trust step = LAW.steps().get(k);
            density += LAW.weights().get(k)
                    * Math.exp(-Math.pow(error - step.shift(), 2) / (2 * step.inflation()))
                    / Math.sqrt(2 * Math.PI * step.inflation());
        }
        return density;
    }
}

package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.testing.Simulated;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the docs promise of H0 and of freed galaxies, on a few of the clusters that they count. */
class ExpertTargetsTest {
    @Test
    void theMocksH0IsFoundWithoutBias() {
        List<HubbleValidation.Outcome> outcomes = HubbleValidation.fitted(
                HubbleValidation.mocks(HubbleValidation.UNSEEN_SEED, 30, List.of(8, 15)), mock -> mock);

        assertThat(outcomes).allMatch(outcome -> outcome.draws().isPresent());
        assertThat(Math.abs(HubbleValidation.medianBias(outcomes))).isLessThan(0.02);
        assertThat(Check.percentInside95(HubbleValidation.checks(outcomes))).isGreaterThanOrEqualTo(85);
    }

    @Test
    void theTwinsH0IsFoundToSixPercent() {
        List<Check> checks = HubbleValidation.checks(HubbleValidation.twins(1));

        assertThat(checks).hasSize(Twins.NAMES.size());
        assertThat(Score.median(checks, Check::error)).isLessThan(0.06);
    }

    /** The clusters have no faults and no substructure, so that the galaxy is what makes the miss. */
    @Test
    void freeingAForegroundGalaxyHalvesTheMissBesideIt() {
        OptionValues options = Simulated.options(
                "elliptical=mass substructure=0 noise=0.2 pixel_scale=0.25 systems=15 central_images=false seed="
                        + Interlopers.UNSEEN_SEED);
        List<Interlopers> cases = IntStream.range(0, 7)
                .mapToObj(index -> new Interlopers(MockCluster.simulate(options, index), true))
                .toList();

        assertThat(Score.median(Interlopers.fitted(cases, true), Interlopers.Pair::missRatio))
                .isLessThanOrEqualTo(0.5);
    }
}

package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MemberMassesTest {
    @Test
    void theIntervalsHoldTheTruthAboutAsOftenAsTheySay() {
        Map<String, List<Check>> all = MemberMasses.onMocks(
                HaloCase.simulated(4, index -> "galaxy_offset=0 pixel_scale=0.25 systems=10 seed=5"));
        List<Check> checks = all.get(MemberMasses.DISPERSION);

        assertThat(Score.percent(all.get(MemberMasses.MASS), Check::inside)).isGreaterThanOrEqualTo(60);
        assertThat(checks).hasSizeGreaterThan(200);
        assertThat(Score.percent(checks, Check::inside)).isBetween(55.0, 80.0);
    }
}

package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.halo.measure.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelTextTest {
    @ParameterizedTest
    @CsvSource({
        "4.9, 4.5, 5.3, z ≈ 4.9 (4.5 to 5.3)",
        "15, 10.2, 15, z above 10",
        "9, 6.4, 15, z above 6.4",
        "15, 15, 15, No redshift fits"
    })
    void aRedshiftAtTheLimitIsNoEstimate(double value, double low, double high, String text) {
        assertThat(PanelText.suggestedRedshift(new Interval(value, low, high))).isEqualTo(text);
    }
}

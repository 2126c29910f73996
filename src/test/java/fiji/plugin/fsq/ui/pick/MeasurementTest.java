package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"-40.6 ± 1.8", "-40.6±1.8", "-40.6 +- 1.8", "-40.6+/-1.8", " -40.6  1.8 ", "-40.6 \\pm 1.8"})
    void aNumberAndItsErrorAreReadAsPeopleTypeThem(String typed) {
        assertThat(Measurement.of(typed)).isEqualTo(new Measurement("-40.6", "1.8"));
    }

    @Test
    void blankIsNoneAndAnErrorMayBeMissing() {
        assertThat(Measurement.of(" ")).isEqualTo(new Measurement("none", ""));
        assertThat(Measurement.of("1e+3")).isEqualTo(new Measurement("1e+3", ""));
    }

    @Test
    void aThirdNumberIsNotDroppedInSilence() {
        assertThat(Measurement.of("40.6 +1.8 -1.5").error()).isEqualTo("+1.8 -1.5");
    }
}

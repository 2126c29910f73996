package fiji.plugin.fsq.picture.open;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandCoverageTest {
    @ParameterizedTest
    @ValueSource(floats = {0, -99, -3.4e38f, 1e30f})
    void theFillOfAMosaicIsBlanked(float fill) {
        float[] values = {fill, fill, 0.3f, -0.2f, 7.5f, fill};

        BandCoverage.blankFill(values);

        assertThat(values).containsExactly(Float.NaN, Float.NaN, 0.3f, -0.2f, 7.5f, Float.NaN);
    }

    @Test
    void countsAreKept() {
        float[] values = {-12, 0, 1, -11, 3, 0};

        BandCoverage.blankFill(values);

        assertThat(values).containsExactly(-12, 0, 1, -11, 3, 0);
    }
}

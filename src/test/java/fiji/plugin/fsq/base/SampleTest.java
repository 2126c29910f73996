package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 1500})
    void itsQuantilesAreThoseOfCommonsMath(int count) {
        // Rounded, so that some values tie.
        double[] values = new Random(count)
                .doubles(count, -20, 20)
                .map(value -> Math.rint(4 * value))
                .toArray();

        for (double share : new double[] {0.001, 0.16, 0.5, 0.84, 0.95, 1}) {
            assertThat(Sample.of(values).quantile(share))
                    .isCloseTo(StatUtils.percentile(values, 100 * share), within(1e-9));
        }
    }

    @Test
    void noNumbersHaveNoMedian() {
        assertThat(Sample.of().median()).isNaN();
    }
}

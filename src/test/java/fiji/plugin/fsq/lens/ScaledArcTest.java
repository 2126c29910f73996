package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledArcTest {
    private static final double[] RISES = {-40, -1, -1e-9, 0, 0.3, 0.95, 7};

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.6, 0.999})
    void itIsTheArctangentOverTheScale(double scale) {
        double[] runs = new double[RISES.length];
        Arrays.fill(runs, 1);

        double[] arcs = new ScaledArc(scale * scale).of(RISES, runs);

        for (int i = 0; i < RISES.length; i++) {
            assertThat(arcs[i]).isCloseTo(Math.atan(scale * RISES[i]) / scale, within(1e-12));
            assertThat(new ScaledArc(scale * scale).of(RISES[i], 1)).isEqualTo(arcs[i]);
        }
    }

    /** The last is as far as an ellipsoid with an axis ratio of 0.3 takes it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.6, 0.954})
    void withANegativeSquareItIsTheInverseHyperbolicTangent(double scale) {
        assertThat(new ScaledArc(-scale * scale).of(2, 2)).isCloseTo(FastMath.atanh(scale) / scale, within(2e-12));
    }

    @Test
    void withNoScaleItIsTheSlope() {
        assertThat(new ScaledArc(0).of(-3, 4)).isEqualTo(-0.75);
    }
}

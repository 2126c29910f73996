package fiji.plugin.fsq.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void significantDigitsAreThoseOfTheExactDecimal() {
        Random random = new Random(1);
        double[] values = DoubleStream.concat(
                        DoubleStream.of(0, -0.0, 0.125, -2.5, 1.005, 0.15, 1000, Math.nextDown(1000.0), 1e-320, 1e300),
                        DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20))
                                .limit(3000))
                .toArray();

        for (int digits : new int[] {1, 2, 3, 12, 17}) {
            for (double value : values) {
                assertThat(Text.significant(value, digits))
                        .isEqualTo(new BigDecimal(value)
                                .round(new MathContext(digits))
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
    }
}

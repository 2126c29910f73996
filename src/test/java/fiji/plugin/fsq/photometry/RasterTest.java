package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final Point CENTER = new Point(31.3, 17.8);

    private static double gaussian(int cell, double variance) {
        Point offset = new Point(cell % 60, Math.floorDiv(cell, 60)).minus(CENTER);
        return Math.exp(-offset.dot(offset) / (2 * variance)) / variance;
    }

    private final Raster source = new Raster(60, 40, new float[60 * 40]).filled(cell -> gaussian(cell, 4));

    @Test
    void blurringAGaussianAddsTheVariances() {
        Raster blurred = source.blurred(3);

        for (int cell = 0; cell < blurred.size(); cell++) {
            assertThat((double) blurred.at(cell)).isCloseTo(gaussian(cell, 4 + 9), within(0.005 / 13));
        }
    }

    @Test
    void aDarkSourceIsFoundBetweenTheCells() {
        List<Raster.Peak> peaks = source.filled(cell -> 7 - source.at(cell))
                .bandPassed(1, 2)
                .withSourcesPositive()
                .peaks(0.01, 1);

        assertThat(peaks).hasSize(1);
        assertThat(peaks.get(0).cell().distanceTo(CENTER)).isLessThan(0.03);
    }
}

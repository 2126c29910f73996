package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapScaleTest {
    private final MapScale scale = new MapScale(MapQuantity.DELTA, 0.004, 0.4);

    @Test
    void equalFactorsOfDeltaAreEqualStepsOfLightness() {
        double[] lightness = IntStream.rangeClosed(0, 10)
                .mapToDouble(step -> cieLightness(scale.rgbOf(0.004 * Math.pow(100, step / 10.0))))
                .toArray();
        double meanStep = (lightness[0] - lightness[10]) / 10;

        assertThat(meanStep).isGreaterThan(7);
        for (int step = 0; step < 10; step++) {
            assertThat(lightness[step] - lightness[step + 1]).isCloseTo(meanStep, withinPercentage(12));
        }
    }

    @Test
    void levelsAreRoundNumbersWithinTheScale() {
        assertThat(scale.levels())
                .map(level -> Text.significant(level, 9))
                .containsExactly("0.005", "0.01", "0.02", "0.05", "0.1", "0.2");
        assertThat(new MapScale(MapQuantity.DELTA, 0.31, 0.52).levels())
                .map(level -> Text.significant(level, 9))
                .containsExactly("0.35", "0.4", "0.45", "0.5");
    }

    @Test
    void aContourPassesThroughPointsOfItsDelta() {
        Quad quad = new Quad("q", new Point(3, 130), new Point(-60, -100), new Point(-90, -40), new Point(70, -20));
        DeltaMap map = DeltaMap.of(List.of(quad), new Grid(new Point(4, -7), 0.1, 401), Progress.NONE);

        List<Point> vertices = new Contours(ColorMap.of(map).values())
                .at(0.05).stream().flatMap(List::stream).toList();

        assertThat(vertices)
                .hasSizeGreaterThan(100)
                .allSatisfy(vertex -> assertThat(
                                Math.abs(QuadAngles.of(quad, vertex).residual()))
                        .isCloseTo(0.05, within(1e-4)));
    }

    /** L* of CIE 1976, which the ramp was not built in. */
    private static double cieLightness(int rgb) {
        double luminance = 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
        return 116 * Math.cbrt(luminance) - 16;
    }

    private static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}

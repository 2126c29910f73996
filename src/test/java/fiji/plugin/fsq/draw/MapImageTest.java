package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.draw.graphic.MapQuantity;
import fiji.plugin.fsq.draw.graphic.MapScale;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.PlainDelta;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Color;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapImageTest {
    private final ImagePlus image = MapImage.of(SampleReport.REPORT, SampleReport.MAP, Set.of());

    @ParameterizedTest
    @CsvSource({"3, 7", "90, 21", "40, 100"})
    void eachPixelHoldsTheDeltaOfItsCalibratedPosition(int x, int y) {
        Calibration calibration = image.getCalibration();
        Point position = new Point(calibration.getX(x), calibration.getY(y, image.getHeight()));
        assertThat((double) image.getProcessor().getf(x, y))
                .isCloseTo(PlainDelta.at(SampleReport.REPORT.quads(), position), within(1e-5));
    }

    @Test
    void theDisplayIsLogarithmic() {
        MapScale scale = MapScale.of(SampleReport.MAP);
        double middle = Math.sqrt(scale.low() * scale.high());
        image.getProcessor().setf(0, 0, (float) middle);

        Color shown = new Color(image.getProcessor().getBufferedImage().getRGB(0, 0));

        assertThat(shown.getGreen())
                .isCloseTo(new Color(new MapScale(MapQuantity.DELTA, 1, 100).rgbOf(10)).getGreen(), within(4));
    }
}

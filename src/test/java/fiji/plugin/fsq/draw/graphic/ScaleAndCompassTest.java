package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleAndCompassTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 3})
    void theBarMeasuresTheSameAtAnyZoom(double zoom) {
        CanvasView tenToAnArcsec = new CanvasView(
                point -> new Point2D.Double(10 * point.x(), -10 * point.y()), 1, new Rectangle(400, 400));
        Graphic tenArcsec = new ScaleAndCompass(Frame.ARCSEC, Point.ORIGIN, tenToAnArcsec)
                .scaleBar(OptionalDouble.empty())
                .get(0);

        Shape onScreen = tenArcsec.outline(AffineTransform.getScaleInstance(zoom, zoom), 1);

        assertThat(onScreen.getBounds2D().getWidth()).isCloseTo(100 * zoom, within(1e-6));
    }
}

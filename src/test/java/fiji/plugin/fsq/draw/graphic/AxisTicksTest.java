package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AxisTicksTest {
    private static final Rectangle2D BOX = new Rectangle2D.Double(50, 0, 400, 400);

    /** The middle of each text that is painted. */
    private static Map<String, Point2D> texts(AxisTicks axes) {
        Map<String, Point2D> texts = new HashMap<>();
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        graphics.setRenderingHint(Letters.READER, (Letters.Reader) (text, bounds, toDevice) -> texts.put(
                text, toDevice.transform(new Point2D.Double(bounds.getCenterX(), bounds.getCenterY()), null)));
        axes.paint(graphics);
        return texts;
    }

    /** At 0.1″ a point and Dec −60°, 10″ are 100 points, and so are 1⅓ s of RA. */
    @Test
    void theSkysTicksLieWhereTheyShouldAcrossRaZero() {
        TangentPlane plane = new TangentPlane(new SkyPosition(0, -60));
        Map<String, Point2D> texts = texts(AxisTicks.onSky(
                BOX, place -> plane.toSky(new Point(place.x() - 250, 200 - place.y()).times(0.1))));
        assertThat(texts.get("23:59:58").getX()).isCloseTo(400, within(1.0));
        assertThat(texts.get("00:00:02").getX()).isCloseTo(100, within(1.0));
        assertThat(texts.get("−59:59:50").getY()).isCloseTo(100, within(1.0));
    }

    @Test
    void offsetsFromAPlaceOnTheSkyGetSkyAxes() {
        assertThat(texts(AxisTicks.inFrame(
                        BOX, Frame.onSky(new TangentPlane(new SkyPosition(15, -2.5))), place -> place)))
                .containsKeys("right ascension", "00:59:50", "declination", "−02:26:00");
    }
}

package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemberGraphicsTest {
    @Test
    void aMemberOfAQuarterTheLightHasHalfTheRing() {
        CanvasView view =
                new CanvasView(point -> new Point2D.Double(point.x(), -point.y()), 1, new Rectangle(100, 100));
        List<MemberGalaxy> members = List.of(
                new MemberGalaxy(new Point(10, -20), 18 + 2.5 * Math.log10(4)),
                new MemberGalaxy(new Point(70, -5), 18));

        List<Graphic.Pin> rings = MemberGraphics.of(members, view).get(0).pins().apply(1);

        assertThat(rings)
                .extracting(Graphic.Pin::place)
                .containsExactly(new Point2D.Double(10, 20), new Point2D.Double(70, 5));
        assertThat(rings.get(0).shape().getBounds2D().getWidth())
                .isCloseTo(rings.get(1).shape().getBounds2D().getWidth() / 2, within(1e-9));
    }
}

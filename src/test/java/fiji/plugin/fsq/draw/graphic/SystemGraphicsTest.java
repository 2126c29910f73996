package fiji.plugin.fsq.draw.graphic;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemGraphicsTest {
    @ParameterizedTest
    @CsvSource({"205, false", "250, true"})
    void aFifthImageLosesItsLabelOnlyBesideTheCenter(double x, boolean labeled) {
        List<Point> places = List.of(
                new Point(200, 50), new Point(200, 330), new Point(90, 200), new Point(300, 200), new Point(x, 200));
        SystemResult system = new SystemResult(
                ImageSystem.of(
                        "8",
                        places.stream().map(place -> LensedImage.at("a", place)).toList()),
                true,
                Optional.of(new OrderedQuad(
                        Quad.of("8", places.subList(0, 4)), List.of(1, 2, 3, 4, 5), OrderedQuad.Basis.GIVEN, false)),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of());
        CanvasView view = new CanvasView(point -> new Point2D.Double(point.x(), point.y()), 1, new Rectangle(400, 400));

        List<Graphic> graphics =
                SystemGraphics.of(List.of(system), SystemGraphics.roomAbout(List.of(new Point(200, 200)), view), view);

        List<Graphic.Pin> labels = graphics.get(graphics.size() - 1).pins().apply(1);
        assertThat(labels.stream().anyMatch(pin -> pin.place().getX() == x)).isEqualTo(labeled);
    }
}

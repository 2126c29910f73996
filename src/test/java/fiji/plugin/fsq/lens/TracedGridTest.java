package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracedGridTest {
    @ParameterizedTest
    @ValueSource(ints = {50, 64, 65})
    void itFindsTheImagesOfAnIsothermalSphereOnAnyGrid(int size) {
        Point center = new Point(0.13, -0.07);
        SampledLens sphere = SampledLens.of(
                new Grid(Point.ORIGIN, 5.0 / size, size),
                List.of(new IsothermalEllipsoid(EllipticalShape.round(center), 1, 0)),
                List.of());
        TracedGrid traced = TracedGrid.of(sphere, 1.5);

        for (int step = 0; step < 40; step++) {
            Point toward = Point.polar(1, 0.37 * step);
            Point source = center.plus(toward.times(0.6));
            assertThat(traced.imagesNear(source))
                    .containsExactlyInAnyOrderElementsOf(sphere.imagesNear(source, 1.5))
                    .anyMatch(image -> image.distanceTo(center.plus(toward.times(0.6 + 1.5))) < 0.01)
                    .anyMatch(image -> image.distanceTo(center.plus(toward.times(0.6 - 1.5))) < 0.01);
        }
    }
}

package fiji.plugin.fsq.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolygonsTest {
    private static final List<Point> TRIANGLE = List.of(Point.ORIGIN, new Point(4, 0), new Point(0, 3));

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 0, 0", "2, -1.5, 1.5", "-3, -4, 5", "5, 5.5, 5", "7, 0, 3"})
    void theDistanceIsToTheNearestSideOrCorner(double x, double y, double distance) {
        assertThat(Polygons.distanceOutside(TRIANGLE, new Point(x, y))).isCloseTo(distance, within(1e-12));
    }

    @Test
    void aLineHasNoInside() {
        assertThat(Polygons.distanceOutside(TRIANGLE.subList(0, 2), new Point(6, 0)))
                .isEqualTo(2);
    }
}

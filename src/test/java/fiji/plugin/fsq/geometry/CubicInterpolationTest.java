package fiji.plugin.fsq.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CubicInterpolationTest {
    @Test
    void itIsExactForAQuadraticOnGridsWithDifferentMiddles() {
        Grid coarse = new Grid(new Point(0.3, -0.2), 0.5, 14);
        Grid fine = new Grid(new Point(-0.1, 0.4), 0.13, 23);

        GridValues values =
                GridValues.of(coarse, node -> quadratic(coarse.node(node))).on(fine);

        for (int node = 0; node < values.values().length; node++) {
            assertThat((double) values.values()[node]).isCloseTo(quadratic(fine.node(node)), within(1e-5));
        }
    }

    private static double quadratic(Point at) {
        return 1 + at.x() * (2 - at.x()) + at.y() * (0.5 * at.y() + 3 * at.x());
    }
}

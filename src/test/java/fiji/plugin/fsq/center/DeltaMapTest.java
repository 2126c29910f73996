package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import fiji.plugin.fsq.testing.PlainDelta;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaMapTest {
    private static List<Quad> quads(int count) {
        return ExactLens.OFF_CENTER.quads(count, 1, 5);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 701",
        "13, 1.3, 301",
        "300, 7, 61",
        "8, 0.5, 601",
        "40, 0.01, 200",
        "40, 30, 129",
        "300, 2, 150",
        "5000, 20, 15",
        "3, 1e-9, 21",
        "3, 1e7, 21"
    })
    void everyNodeAgreesWithThePlainFormula(int count, double step, int size) {
        assertPlain(quads(count), new Grid(new Point(310.1, -50.2), step, size));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-13, 1e-6, 2e-4, 1e-2})
    void aNodeOnOrBesideAnImageHasThePlainValueToo(double gap) {
        List<Quad> quads = quads(1);
        for (Point image : quads.get(0).images()) {
            assertPlain(quads, new Grid(image.plus(new Point(gap, -gap)), 0.5, 101));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5, 2})
    void theDeepMinimumOfANearlyRoundLensKeepsItsDigits(double step) {
        List<Quad> quads = new ExactLens(new Point(3, 4), 1, 0.99).quads(8, 0, 2);
        assertPlain(quads, new Grid(Point.ORIGIN, step, 401));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 6, 7, 13, 500})
    void oneKernelServesSmallGridsInTurnWithSeveralQuadsInEachPass(int count) {
        DeltaKernel kernel = new DeltaKernel(1200);
        for (int size : List.of(14, 24, 3, 12)) {
            Grid grid = new Grid(new Point(310.1, -50.2), 9, size);
            assertPlain(quads(count), DeltaMap.atOnce(quads(count), grid, kernel));
        }
    }

    @Test
    void theImageHasColumnsAlongItsFirstDimension() {
        Grid grid = new Grid(new Point(300, -30), 10, 5);
        float value = DeltaMap.of(quads(3), grid, Progress.NONE)
                .image()
                .randomAccess()
                .setPositionAndGet(4, 1)
                .get();
        assertThat((double) value).isCloseTo(PlainDelta.at(quads(3), new Point(320, -40)), within(1e-5));
    }

    @Test
    void progressCanCancelTheMap() {
        assertThatThrownBy(() -> DeltaMap.of(quads(3), new Grid(Point.ORIGIN, 1, 501), (stage, fraction) -> {
                    if (fraction > 0.2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertPlain(List<Quad> quads, Grid grid) {
        assertPlain(quads, DeltaMap.of(quads, grid, Progress.NONE));
    }

    private static void assertPlain(List<Quad> quads, DeltaMap map) {
        Grid grid = map.grid();
        double worst = 0;
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.size(); column++) {
                // Math.max hands a NaN on.
                worst = Math.max(worst, Math.abs(map.at(column, row) - PlainDelta.at(quads, grid.node(column, row))));
            }
        }
        assertThat(worst).isBetween(0.0, 1e-5);
    }
}

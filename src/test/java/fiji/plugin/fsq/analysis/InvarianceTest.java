package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InvarianceTest {
    private static final Settings ALL = Settings.defaults().with("method", "all");
    private static final Settings FEW_DRAWS = ALL.with("peak_draws", "100");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void shiftingTurningMirroringAndScalingTheCatalogDoesTheSameToTheResult(int seed) {
        Random random = new Random(seed);
        Catalog catalog = ExactLens.OFF_CENTER.catalog(6 + 3 * seed, 1.5, seed);
        Settings settings = FEW_DRAWS.with("order", seed % 4 < 2 ? "given" : "infer");
        Affine move = Affine.similarity(
                Math.pow(10, 6 * random.nextDouble() - 3),
                7 * random.nextDouble(),
                seed % 2 == 0,
                new Point(random.nextGaussian(), random.nextGaussian()).times(1000));
        Report before = Analysis.run(catalog, settings);
        Report after = Analysis.run(catalog.inFrame(Frame.PIXELS, move::apply), settings);
        for (Method method : Method.SINGLE_CENTER) {
            assertMoved(
                    before.estimate(method).orElseThrow(),
                    after.estimate(method).orElseThrow(),
                    move);
        }
        assertThat(after.systems().stream().map(SystemResult::flags).toList())
                .isEqualTo(before.systems().stream().map(SystemResult::flags).toList());
    }

    @ParameterizedTest
    @EnumSource(ErrorModel.class)
    void theOrderOfSystemsChangesNoNumber(ErrorModel errors) {
        Catalog catalog = ExactLens.OFF_CENTER.catalog(14, 1, 3);
        List<ImageSystem> shuffled = new ArrayList<>(catalog.systems());
        Collections.shuffle(shuffled, new Random(9));
        Settings settings = ALL.with("errors", errors.name());
        assertThat(estimates(Analysis.run(catalog.withSystems(shuffled), settings)))
                .isEqualTo(estimates(Analysis.run(catalog, settings)));
    }

    @Test
    void anotherSeedDrawsOtherSubsetsAboutTheSameCenter() {
        Catalog catalog = ExactLens.OFF_CENTER.catalog(14, 1, 3);
        Estimate first = estimates(Analysis.run(catalog, FEW_DRAWS)).get(0);
        Estimate second =
                estimates(Analysis.run(catalog, FEW_DRAWS.with("seed", "2"))).get(0);
        assertThat(second.center()).isEqualTo(first.center());
        assertThat(second.subsetCenters()).isNotEqualTo(first.subsetCenters());
    }

    private static List<Estimate> estimates(Report report) {
        return report.results().stream()
                .map(result -> result.estimate().orElseThrow())
                .toList();
    }

    private static void assertMoved(Estimate before, Estimate after, Affine move) {
        double scale = move.scale();
        assertThat(move.apply(before.center()).distanceTo(after.center()) / scale)
                .isLessThan(2e-3);
        double axis = move.applyToOffset(Point.polar(1, before.axisRad().orElseThrow()))
                .angleRad();
        assertThat(Axes.difference(axis, after.axisRad().orElseThrow())).isCloseTo(0, within(1e-4));
        assertThat(after.deltaRad().orElseThrow()).isCloseTo(before.deltaRad().orElseThrow(), within(1e-5));
        assertThat(after.axisRatio().orElseThrow()).isCloseTo(before.axisRatio().orElseThrow(), within(1e-4));
        assertThat(after.einsteinRadius() / scale).isCloseTo(before.einsteinRadius(), within(1e-3));
        assertThat(after.subsetScatter().orElseThrow() / scale)
                .isCloseTo(before.subsetScatter().orElseThrow(), withinPercentage(1));
        assertThat(after.axisErrorRad().orElseThrow())
                .isCloseTo(before.axisErrorRad().orElseThrow(), withinPercentage(1));
        assertThat(after.ellipses().orElseThrow().at68().a() / scale)
                .isCloseTo(before.ellipses().orElseThrow().at68().a(), withinPercentage(1));
    }
}

package fiji.plugin.fsq.center;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.testing.ExactLens;
import fiji.plugin.fsq.testing.PlainDelta;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 13, 45})
    void noNodeOfAFineMapLiesBelowTheCenterOfAVeryNoisyCatalog(int count) {
        for (int seed = 0; seed < 40; seed++) {
            List<Quad> quads = ExactLens.OFF_CENTER.quads(count, 8, seed);
            SearchArea area = SearchArea.holding(Quad.imagesOf(quads), Optional.empty());
            float[] map = DeltaMap.of(
                            quads, Grid.over(area.square(), area.square().radius() / 300), Progress.NONE)
                    .values();
            double lowestNode = IntStream.range(0, map.length)
                    .mapToDouble(node -> map[node])
                    .min()
                    .orElseThrow();
            assertThat(PlainDelta.at(quads, new FsqEstimator(area).fit(quads).center()))
                    .as("seed %d", seed)
                    .isLessThan(lowestNode + 1e-5);
        }
    }
}

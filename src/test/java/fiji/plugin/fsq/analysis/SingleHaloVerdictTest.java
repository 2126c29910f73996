package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.SampleFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not turn the one-halo sample into a merger. */
class SingleHaloVerdictTest {
    private static final Catalog CATALOG = CatalogReader.read(SampleFiles.SAMPLES.resolve("cluster.ims"));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void madeUpTriplesThatAreExcludedCountForNothing(int seed) {
        Random random = new SplittableRandom(seed)
                .longs(1)
                .mapToObj(Random::new)
                .findFirst()
                .orElseThrow();
        List<ImageSystem> systems = new ArrayList<>(CATALOG.systems());
        for (String name : List.of("a", "b")) {
            systems.add(ImageSystem.of(
                    name,
                    IntStream.rangeClosed(1, 3)
                            .mapToObj(image -> LensedImage.at(
                                    String.valueOf(image),
                                    new Point(50 + 620 * random.nextDouble(), 50 + 500 * random.nextDouble())))
                            .toList()));
        }

        Report report = Analysis.run(
                CATALOG.withSystems(systems),
                Settings.defaults().with("exclude", "a,b").with("peak_draws", "100"));

        assertThat(report.verdict().state()).isEqualTo(ClusterState.SINGLE);
        assertThat(report.rows().get(0).status()).isEqualTo(Status.OK);
    }

    @Test
    void aForcedCountIsNoFinding() {
        Report report = Analysis.run(CATALOG, Settings.defaults().with("halo_count", "3"));

        assertThat(report.verdictText().sentence())
                .startsWith("Three halos, as halo_count asks. Left to itself, the fit finds no sign of a merger.");
        assertThat(ResultTable.of(report).cell(0, "merging").text()).isEqualTo("no");
        assertThat(HaloTable.of(report).cell(2, "status").text()).isEqualTo("warning");
    }
}

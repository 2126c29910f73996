package fiji.plugin.fsq.job.live;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.SampleFiles;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FitChangeTest {
    private static final Catalog SAMPLE = CatalogReader.read(SampleFiles.SAMPLES.resolve("cluster_sky.csv"));
    private static final Catalog BARE = SAMPLE.withSystems(SAMPLE.systems().subList(0, 4));
    private static final Report BEFORE = fitted(BARE);

    @Test
    void aHaloWhereThereIsNoneIsWorseAndTakingItBackIsBetter() {
        Point onAnImage = BARE.positions().get(0).plus(new Point(0.5, 0));
        GivenPart halo = new GivenPart(
                GivenPart.Kind.HALO, onAnImage, OptionalDouble.of(0.1), OptionalDouble.empty(), OptionalDouble.empty());
        Report after = fitted(BARE.withCluster(BARE.cluster().withParts(List.of(halo))));

        assertThat(FitChange.between(BEFORE, after).orElseThrow()).contains("evidence is worse (-");
        assertThat(FitChange.between(after, BEFORE).orElseThrow()).contains("evidence is better (+");
    }

    @Test
    void theEvidenceOfOtherDataIsNotCompared() {
        Report after = fitted(CatalogDraft.of(BARE)
                .setPositionError(new ImageRef("1", 0), OptionalDouble.of(2))
                .catalog());

        assertThat(FitChange.between(BEFORE, after).orElseThrow())
                .contains("left-out miss")
                .doesNotContain("evidence");
    }

    @Test
    void otherEditsGetNoComment() {
        Report after = fitted(BARE.withCluster(BARE.cluster().withRedshift(OptionalDouble.of(0.5))));

        assertThat(FitChange.between(BEFORE, after)).isEmpty();
    }

    private static Report fitted(Catalog catalog) {
        return Analysis.run(catalog, Settings.defaults().with("method", "halos"));
    }
}

package fiji.plugin.fsq.job.batch;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.TruthTable;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.SampleFiles;
import fiji.plugin.fsq.testing.Simulated;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the written files to a center, as a user would go. */
class SimulatedRecoveryTest {
    @Test
    void anOffCenterTruthIsRecoveredInPixelsAndOnTheSky(@TempDir Path folder) {
        OptionValues options = Simulated.options(
                "profile=isothermal substructure=0 ellipticity=0.1 quads=30 center=411.3,252.7 angle=118 images=true");
        SimulateJob.run(options, folder, Progress.NONE);
        Table truth = TruthTable.of(MockCluster.simulate(options, 0));
        Settings fewDraws = Settings.defaults().with("peak_draws", "100");
        Table inPixels = results(folder.resolve("cluster.ims"), fewDraws);
        Table onSky = results(folder.resolve("cluster_sky.csv"), fewDraws);
        assertThat(new Point(number(truth, "x"), number(truth, "y"))).isEqualTo(new Point(411.3, 252.7));
        assertThat(number(inPixels, "x")).isCloseTo(411.3, within(0.1));
        assertThat(number(inPixels, "y")).isCloseTo(252.7, within(0.1));
        assertThat(number(inPixels, "theta_q_deg")).isCloseTo(number(truth, "theta_q_deg"), within(3.0));
        assertThat(inPixels.cell(1, "method").text()).isEqualTo("potential");
        assertThat(Double.parseDouble(inPixels.cell(1, "axis_ratio").text()))
                .isCloseTo(number(truth, "axis_ratio"), within(0.03));
        assertThat(sky(onSky).arcsecTo(sky(truth))).isLessThan(0.01);
        assertThat(number(onSky, "sky_pa_deg")).isCloseTo(number(truth, "sky_pa_deg"), within(3.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cluster.ims", "cluster_sky.csv"})
    void theSampleRunsWithoutAWarning(String name) {
        Table results = results(SAMPLES.resolve(name), Settings.defaults());
        assertThat(results.rows()).hasSize(2);
        for (int row = 0; row < results.rows().size(); row++) {
            assertThat(results.cell(row, "status").text())
                    .as(results.cell(row, "message").text())
                    .isEqualTo("ok");
        }
    }

    @Test
    void theSamplesTrueCenterLiesInItsEllipse() {
        Table results = results(SAMPLES.resolve("cluster.ims"), Settings.defaults());
        assertThat(SampleFiles.trueCenter().distanceTo(new Point(number(results, "x"), number(results, "y"))))
                .isLessThan(Math.min(3, number(results, "b95")));
    }

    private static Table results(Path catalog, Settings settings) {
        return ResultTable.of(Analysis.run(CatalogReader.read(catalog), settings));
    }

    private static SkyPosition sky(Table table) {
        return new SkyPosition(number(table, "ra_deg"), number(table, "dec_deg"));
    }

    private static double number(Table table, String column) {
        return Double.parseDouble(table.cell(0, column).text());
    }
}

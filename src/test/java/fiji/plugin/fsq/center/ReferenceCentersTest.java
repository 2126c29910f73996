package fiji.plugin.fsq.center;

import static fiji.plugin.fsq.testing.Reference.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.Reference;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCentersTest {
    private static final Settings FSQ =
            Settings.defaults().with("method", "fsq").with("subset_count", "3");

    @Test
    void theCenterOfEveryMockIsTheGlobalMinimum() {
        List<Map<String, String>> mocks = Reference.expected("mocks");
        assertThat(mocks).hasSize(100);
        mocks.parallelStream().forEach(row -> {
            Catalog whole = CatalogReader.read(Reference.path("mocks/" + row.get("file")));
            assertMatches(row, Analysis.run(whole, FSQ));
            Estimate first13 =
                    estimate(Analysis.run(whole.withSystems(whole.systems().subList(0, 13)), FSQ));
            assertMinimum(row, first13, "x_first13", "y_first13", "delta_first13_rad");
        });
    }

    @Test
    void theThreeClustersRunWithDefaultSettings() {
        List<Map<String, String>> clusters = Reference.expected("clusters");
        assertThat(clusters).hasSize(3);
        for (Map<String, String> row : clusters) {
            Report report = Analysis.run(
                    CatalogReader.read(Reference.path("clusters/" + row.get("file"))), Settings.defaults());
            assertMatches(row, report);
            assertThat(estimate(report).ellipses()).isPresent();
            assertThat(estimate(report).subsetCenters()).hasSize(30);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"60", "250", "5000", "1e6"})
    void aLargeSquareDoesNotHideTheNarrowMinimumOfRxj1347(String radius) {
        Map<String, String> row = Reference.expected("clusters").get(2);
        assertMatches(
                row,
                Analysis.run(
                        CatalogReader.read(Reference.path("clusters/" + row.get("file"))), FSQ.with("radius", radius)));
    }

    private static void assertMatches(Map<String, String> row, Report report) {
        Estimate estimate = estimate(report);
        assertThat(report.quads()).hasSize((int) number(row, "quads"));
        assertMinimum(row, estimate, "x", "y", "delta_rad");
        double turn =
                Math.IEEEremainder(Math.toDegrees(estimate.axisRad().orElseThrow()) - number(row, "theta_q_deg"), 180);
        assertThat(turn).as(row.get("file")).isCloseTo(0, within(0.1));
        assertThat(estimate.einsteinRadius()).isCloseTo(number(row, "einstein_radius"), within(0.01));
        assertThat(estimate.meanTheta12Rad().orElseThrow()).isCloseTo(number(row, "mean_theta12_rad"), within(1e-3));
    }

    private static void assertMinimum(Map<String, String> row, Estimate estimate, String x, String y, String delta) {
        String place = row.get("file") + " " + delta + " at " + estimate.center();
        assertThat(estimate.deltaRad().orElseThrow()).as(place).isCloseTo(number(row, delta), within(1e-5));
        assertThat(estimate.center().distanceTo(new Point(number(row, x), number(row, y))))
                .as(place)
                .isLessThan(0.02);
    }

    private static Estimate estimate(Report report) {
        return report.estimate(Method.FSQ).orElseThrow();
    }
}

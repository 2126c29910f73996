package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactLensTest {
    private static final ExactLens LENS = ExactLens.OFF_CENTER;

    @ParameterizedTest
    @CsvSource({"fsq, 0.5, 2", "witt, 0.001, 2", "potential, 0.05, 0.01"})
    void eachMethodRecoversTheCenterAndTheAxis(String method, double pixels, double degrees) {
        Estimate estimate = Analysis.run(
                        LENS.catalog(40, 0, 1), Settings.defaults().with("method", method))
                .results()
                .get(0)
                .estimate()
                .orElseThrow();
        assertThat(estimate.center().distanceTo(LENS.center())).isLessThan(pixels);
        assertThat(Math.toDegrees(estimate.axisRad().orElseThrow())).isCloseTo(34, within(degrees));
    }

    @Test
    void thePotentialFitWorksOnTriplesAlone() {
        Catalog quads = LENS.catalog(20, 0, 2);
        Catalog triples = quads.withSystems(quads.systems().stream()
                .map(system -> system.withImages(system.images().subList(1, 4)))
                .toList());
        Report report = Analysis.run(triples, Settings.defaults());
        assertThat(report.estimate(Method.FSQ)).isEmpty();
        assertThat(report.estimate(Method.POTENTIAL).orElseThrow().center().distanceTo(LENS.center()))
                .isLessThan(0.5);
    }

    @Test
    void aSkyCatalogReportsItsAxisEastOfNorthAndItsOffsetFromAMark() {
        Catalog onSky =
                LENS.catalog(20, 0, 1).inFrame(Frame.onSky(new TangentPlane(new SkyPosition(0, 0))), point -> point);
        // 317.25″ west of RA 0 and 41.5″ south; the mark is another 10″ south.
        Settings settings =
                Settings.defaults().with("method", "witt").with("mark_sky", -317.25 / 3600 + "," + -51.5 / 3600);
        Table table = ResultTable.of(Analysis.run(onSky, settings));
        assertThat(number(table, "ra_deg")).isCloseTo(360 - 317.25 / 3600, within(1e-6));
        assertThat(number(table, "dec_deg")).isCloseTo(-41.5 / 3600, within(1e-6));
        assertThat(number(table, "sky_pa_deg")).isCloseTo(number(table, "theta_q_deg") + 90, within(0.01));
        assertThat(number(table, "mark_offset_arcsec")).isCloseTo(10, within(0.01));
        assertThat(number(table, "mark_offset_sigma")).isGreaterThan(3);
    }

    @Test
    void aQuadsPullIsHowFarTheCenterMovesWithoutIt() {
        Settings fsq = Settings.defaults().with("method", "fsq");
        for (int quads : List.of(8, 80)) {
            Catalog catalog = LENS.catalog(quads, 1, 4);
            Report whole = Analysis.run(catalog, fsq);
            SystemResult hardest = Collections.max(
                    whole.systems(),
                    Comparator.comparingDouble(system -> system.pull().orElseThrow()));
            Point without = Analysis.run(
                            catalog, fsq.with("exclude", hardest.system().name()))
                    .estimate(Method.FSQ)
                    .orElseThrow()
                    .center();
            assertThat(hardest.pull().orElseThrow())
                    .isCloseTo(
                            without.distanceTo(
                                    whole.estimate(Method.FSQ).orElseThrow().center()),
                            withinPercentage(15));
        }
    }

    private static double number(Table table, String column) {
        return Double.parseDouble(table.cell(0, column).text());
    }
}

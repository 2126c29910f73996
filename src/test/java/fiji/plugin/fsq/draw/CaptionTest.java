package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptionTest {
    private static Report of(Catalog catalog) {
        return Analysis.run(catalog, Settings.defaults().with("method", "fsq"));
    }

    @Test
    void everySystemOfTheCatalogIsCountedEvenADouble() {
        List<ImageSystem> systems = new ArrayList<>(SampleReport.CATALOG.systems());
        systems.set(0, systems.get(0).withImages(systems.get(0).images().subList(0, 2)));

        assertThat(Caption.measures(of(SampleReport.CATALOG.withSystems(systems))))
                .startsWith("7 quads of 8 systems;");
    }

    @Test
    void twoQuadsGetACautionAndNoDigitsOfTheirZeroDelta() {
        Report report = of(ExactLens.OFF_CENTER.catalog(2, 0, 1));

        assertThat(Caption.measures(report)).contains("δ < 0.00001 rad");
        assertThat(Caption.caution(report).orElseThrow()).matches("Read the \\d warnings? in the results.");
        assertThat(Caption.caution(SampleReport.REPORT)).isEmpty();
    }

    @Test
    void aCoordinateThatRoundsToZeroHasNoSign() {
        Point center = SampleReport.REPORT.estimate(Method.FSQ).orElseThrow().center();
        Catalog shifted = SampleReport.CATALOG.inFrame(
                Frame.ARCSEC, point -> point.minus(center).minus(new Point(0.01, 0.5)));

        assertThat(Caption.center(of(shifted))).endsWith("x = 0.0″, y = −0.5″");
    }
}

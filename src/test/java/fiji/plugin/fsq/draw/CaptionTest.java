package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.ExactLens;
import fiji.plugin.fsq.testing.SampleFiles;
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

        assertThat(measures(of(SampleReport.CATALOG.withSystems(systems)))).startsWith("7 quads of 8 systems;");
    }

    @Test
    void twoQuadsGetACautionAndNoDigitsOfTheirZeroDelta() {
        Report report = of(ExactLens.OFF_CENTER.catalog(2, 0, 1));

        assertThat(measures(report)).contains("δ < 0.00001 rad");
        assertThat(Caption.caution(report, report.headline()).orElseThrow())
                .matches("Read the \\d warnings? in the results.");
        assertThat(Caption.caution(SampleReport.REPORT, SampleReport.REPORT.headline()))
                .isEmpty();
    }

    @Test
    void aMergersPictureStatesItsHalosAndOnlyItsDeltaMapWarnsOfTheFsq() {
        Report merger = Analysis.run(
                CatalogReader.read(SampleFiles.SAMPLES.resolve("merger.csv")),
                Settings.defaults().with("peak_draws", "100"));

        assertThat(Caption.lines(merger, FigureSubject.OVERLAY.result(merger)))
                .anyMatch(line -> line.startsWith("halo 2: RA"))
                .noneMatch(line -> line.startsWith("fsq"));
        assertThat(Caption.caution(merger, FigureSubject.OVERLAY.result(merger)))
                .isEmpty();
        assertThat(Caption.lines(merger, FigureSubject.DELTA.result(merger)))
                .filteredOn(line -> line.startsWith("fsq: RA"))
                .hasSize(1);
        assertThat(Caption.caution(merger, FigureSubject.DELTA.result(merger))).isPresent();
    }

    @Test
    void whereNoCenterIsSafeTheCaptionNamesEachThatIsDrawn() {
        Report report = Analysis.run(
                SampleReport.CATALOG.withSystems(SampleReport.CATALOG.systems().subList(1, 3)),
                Settings.defaults().with("peak_draws", "100"));

        assertThat(report.verdict().safe()).isEmpty();
        assertThat(Caption.lines(report, FigureSubject.OVERLAY.result(report)))
                .filteredOn(line -> line.matches("(fsq|potential|halo 1): .*"))
                .hasSize(3);
    }

    private static String measures(Report report) {
        return Caption.measures(report, report.headline().orElseThrow());
    }
}

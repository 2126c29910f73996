package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.ColorMap;
import fiji.plugin.fsq.draw.graphic.MapLayer;
import fiji.plugin.fsq.draw.graphic.MapScale;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    @TempDir
    Path folder;

    @Test
    void figuresAndPlotsAreTheSameFromAnyThread() {
        Optional<Observation> shared = Optional.of(Observation.of(SampleReport.blank()));
        IntStream.range(0, 2).parallel().forEach(run -> {
            Figure.write(
                    folder.resolve(run + "/overlay.png"),
                    FigureSubject.OVERLAY,
                    SampleReport.REPORT,
                    Optional.of(SampleReport.MAP),
                    shared);
            ReportPlots.of(SampleReport.REPORT)
                    .forEach((name, plot) -> plot.write(folder.resolve(run + "/" + name + ".png")));
        });

        for (String file : List.of("overlay.png", "surface.png", "residuals.png", "subsets.png")) {
            assertThat(folder.resolve("0/" + file)).hasSameBinaryContentAs(folder.resolve("1/" + file));
            assertThat(SampleReport.read(folder.resolve("0/" + file)).getWidth())
                    .isGreaterThan(800);
        }
    }

    @Test
    void eachNodesColorLiesAtItsPlaceInThePanel() {
        DeltaMap map = SampleReport.REPORT
                .deltaMap(new Grid(new Point(370, 280), 5, 9), Progress.NONE)
                .orElseThrow();
        MapScale scale = MapScale.of(map);
        BufferedImage canvas = new BufferedImage(45, 45, BufferedImage.TYPE_INT_RGB);
        CanvasView view =
                new FigurePanel(new Rectangle(45, 45), new Square(new Point(370, 280), 22.5), point -> point).view();

        MapLayer.of(ColorMap.of(map), view, false).paint(canvas.createGraphics(), new AffineTransform(), 1);

        for (int node = 0; node < 81; node++) {
            Color shown = new Color(canvas.getRGB(2 + node % 9 * 5, 42 - node / 9 * 5));
            assertThat(shown.getGreen())
                    .isCloseTo(new Color(scale.rgbOf(map.at(node % 9, node / 9))).getGreen(), within(1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aReportWithoutACenterStillGivesAFigure(int quads) {
        Report report = Analysis.run(
                SampleReport.CATALOG.withSystems(SampleReport.CATALOG.systems().subList(0, quads)),
                Settings.defaults().with("method", "fsq"));

        Figure.write(
                folder.resolve("overlay.png"),
                FigureSubject.DELTA,
                report,
                report.deltaMap(Progress.NONE),
                Optional.empty());

        assertThat(folder.toFile().list()).containsExactly("overlay.png");
        assertThat(ReportPlots.of(report)).isEmpty();
    }

    @Test
    void theResidualPlotOfTwoQuadsDoesNotMagnifyRoundingErrors() {
        Report report = Analysis.run(
                SampleReport.CATALOG.withSystems(SampleReport.CATALOG.systems().subList(0, 2)),
                Settings.defaults().with("method", "fsq"));

        assertThat(ReportPlots.of(report).get("residuals").low().y()).isLessThan(-1e-3);
    }

    @Test
    void theResidualPlotHoldsEachQuadsAngleAndResidual() {
        ResultsTable values =
                ReportPlots.of(SampleReport.REPORT).get("residuals").toPlot().getResultsTable();
        Point center = SampleReport.REPORT.estimate(Method.FSQ).orElseThrow().center();
        QuadAngles last = QuadAngles.of(SampleReport.REPORT.quads().get(7), center);

        assertThat(values.getValue("X2", 7)).isCloseTo(last.theta23(), within(1e-6));
        assertThat(values.getValue("Y2", 7)).isCloseTo(last.residual(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"full, 518, true", "plain, 252, false"})
    void aPdfHasSearchableGreekAndOnlyTheFullOneACaption(String style, float width, boolean captioned)
            throws IOException {
        Report report = Analysis.run(
                SampleReport.CATALOG,
                Settings.defaults().with("figure_style", style).with("peak_draws", "100"));
        Figure.write(
                folder.resolve("figure.pdf"),
                FigureSubject.DELTA,
                report,
                Optional.of(SampleReport.MAP),
                Optional.empty());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("figure.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(width, within(0.1f));
            assertThat(text).contains("δ (rad)", "3.1", "x (FITS pixels)");
            assertThat(List.of(text.contains("cluster.ims"), text.contains("One halo")))
                    .containsOnly(captioned);
        }
    }

    @Test
    void theInsetHoldsTheEllipseToQuote() {
        Report report =
                Analysis.run(CatalogReader.read(Reference.path("catalogs/smacs0723_arcs.dat")), Settings.defaults());
        Ellipse ellipse = report.verdict()
                .quoted()
                .flatMap(MethodResult::estimate)
                .flatMap(Estimate::ellipses)
                .orElseThrow()
                .at95();
        Square window = FigureExtents.ofCenters(
                        report, report.verdict().quoted().orElseThrow(), point -> point, report.square())
                .get(0)
                .window();
        assertThat(ellipse.outline(12)).allMatch(point -> window.depthOf(point) > 0);
        assertThat(window.radius()).isLessThan(4 * ellipse.a());
    }

    @Test
    void theDeltaMapOfACatalogOnTheSkyHasSkyAxes() throws IOException {
        Report report = Analysis.run(
                CatalogReader.read(SampleFiles.SAMPLES.resolve("merger.csv")),
                Settings.defaults().with("method", "fsq").with("step", "8"));

        Figure.write(
                folder.resolve("delta.pdf"),
                FigureSubject.DELTA,
                report,
                report.deltaMap(Progress.NONE),
                Optional.empty());

        assertThat(textOf("delta.pdf"))
                .contains("declination", "+53:32:00", "20 arcsec")
                .doesNotContain("pixels");
    }

    @Test
    void aPlotPutsAPointWhereItsAxesSay() throws IOException {
        Chart.Series dot = new Chart.Series(Chart.Mark.CIRCLE, Color.RED, "", List.of(new Point(15, -1)));
        Chart chart = new Chart("", "radius", "height", List.of(dot), new Point(10, -4), new Point(30, 0));

        chart.write(folder.resolve("plot.png"));
        chart.write(folder.resolve("plot.pdf"));

        // A quarter of the way from the upper left corner of a frame of 800 pixels, which lies at (105, 25).
        assertThat(SampleReport.read(folder.resolve("plot.png")).getRGB(305, 225))
                .isEqualTo(Color.RED.getRGB());
        assertThat(textOf("plot.pdf")).contains("radius", "15", "25");
    }

    private String textOf(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void withMembersTheFigureShowsEachDarkPeakAndItsOffset() throws IOException {
        Catalog catalog = MemberReader.addTo(
                CatalogReader.read(SampleFiles.SAMPLES.resolve("merger.csv")),
                SampleFiles.SAMPLES.resolve("merger_members.csv"));
        List<MemberGalaxy> members = new ArrayList<>(catalog.cluster().members());
        members.add(new MemberGalaxy(
                new Point(452.54, 300.59),
                members.stream().mapToDouble(MemberGalaxy::magnitude).min().orElseThrow() - 1));
        Report report = Analysis.run(
                catalog.withCluster(catalog.cluster().withMembers(members)),
                Settings.defaults().with("method", "halos").with("peak_draws", "100"));
        DarkPeak dark = report.halos().orElseThrow().halos().get(0).dark().orElseThrow();

        Figure.write(folder.resolve("mass.pdf"), FigureSubject.MASS, report, Optional.empty(), Optional.empty());

        // The sample's pixels are 0.2″ wide.
        assertThat(textOf("mass.pdf"))
                .contains(
                        "dark peak 68%",
                        "central galaxy",
                        "offset " + Text.significant(0.2 * dark.position().distanceTo(new Point(452.54, 300.59)), 2)
                                + "″");
    }
}

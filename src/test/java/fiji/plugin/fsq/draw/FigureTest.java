package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.DeltaLayer;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.Observation;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    @TempDir
    Path folder;

    @Test
    void figuresAndPlotsAreTheSameFromAnyThread() {
        Optional<Observation> shared = Optional.of(Observation.of(SampleReport.blank()));
        IntStream.range(0, 2).parallel().forEach(run -> {
            Figure.write(
                    folder.resolve(run + "/overlay.png"), SampleReport.REPORT, Optional.of(SampleReport.MAP), shared);
            ReportPlots.write(folder.resolve(run + ""), SampleReport.REPORT);
        });

        for (String file : Stream.concat(Stream.of("overlay.png"), ReportPlots.FILES.stream())
                .toList()) {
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
        DeltaScale scale = DeltaScale.of(map);
        BufferedImage canvas = new BufferedImage(45, 45, BufferedImage.TYPE_INT_RGB);
        CanvasView view =
                new FigurePanel(new Rectangle(45, 45), new Square(new Point(370, 280), 22.5), point -> point).view();

        DeltaLayer.of(map, scale, view, false).paint(canvas.createGraphics(), new AffineTransform(), 1);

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

        Figure.write(folder.resolve("overlay.png"), report, report.deltaMap(Progress.NONE), Optional.empty());
        ReportPlots.write(folder, report);

        assertThat(folder.toFile().list()).containsExactly("overlay.png");
        assertThat(Caption.center(report)).isEqualTo("No center was found.");
    }

    @Test
    void theResidualPlotHoldsEachQuadsAngleAndResidual() {
        ResultsTable values =
                ReportPlots.of(SampleReport.REPORT).get("residuals.png").getResultsTable();
        Point center = SampleReport.REPORT.estimate(Method.FSQ).orElseThrow().center();
        QuadAngles last = QuadAngles.of(SampleReport.REPORT.quads().get(7), center);

        assertThat(values.getValue("X2", 7)).isCloseTo(last.theta23(), within(1e-6));
        assertThat(values.getValue("Y2", 7)).isCloseTo(last.residual(), within(1e-6));
    }
}

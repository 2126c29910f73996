package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.Verdict;
import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionWriterTest {
    private static final Point CENTER = new Point(30, 20);

    @TempDir
    private Path folder;

    @Test
    void aPixelCatalogGetsImageCoordinates() throws IOException {
        assertThat(regions(Frame.PIXELS))
                .contains("image")
                .endsWith(
                        "point(30,20) # point=cross 15 color=yellow tag={fsq} text={fsq center}",
                        "ellipse(30,20,4,2,30.0000) # color=yellow tag={fsq} tag={68%}",
                        "ellipse(30,20,8,4,30.0000) # color=yellow tag={fsq} tag={95%} dash=1",
                        "line(20,20,40,20) # line=0 0 color=yellow tag={fsq} tag={axis}");
    }

    @Test
    void arcsecWithoutASkyAreNotPassedOffAsPixelsOrDegrees() throws IOException {
        assertThat(regions(Frame.ARCSEC)).contains("linear").anyMatch(line -> line.contains("no place on the sky"));
    }

    /** Pixels of 0.5″ whose +x points 20° north of west. Mirrored, +x points 20° south of east. */
    @ParameterizedTest
    @CsvSource({"false, 50.0000", "true, 170.0000"})
    void onTheSkySizesAreInArcsecAndAnglesCountFromWestThroughNorth(boolean mirrored, String angle) throws IOException {
        Affine toSky = Affine.similarity(0.5, Math.toRadians(20), mirrored, Point.ORIGIN);

        assertThat(regions(Frame.pixelsOf(Wcs.tan(new SkyPosition(150, 60), CENTER, toSky))))
                .contains("icrs")
                .anyMatch(line -> line.startsWith("ellipse(150.000000000,60.000000000,2\",1\"," + angle + ")"));
    }

    @Test
    void theCatalogsNameStaysInItsComment() throws IOException {
        assertThat(regions(Frame.PIXELS))
                .filteredOn(line -> line.contains("circle"))
                .singleElement()
                .asString()
                .startsWith("# ")
                .doesNotContain(";");
    }

    private List<String> regions(Frame frame) throws IOException {
        Ellipse ellipse = new Ellipse(CENTER, 4, 2, Math.toRadians(30));
        OptionalDouble none = OptionalDouble.empty();
        Estimate estimate = new Estimate(
                CENTER,
                Optional.of(new ErrorEllipses(ellipse, ellipse.scaled(2))),
                OptionalDouble.of(0),
                none,
                none,
                none,
                10,
                none,
                List.of());
        List<MethodResult> results = List.of(
                new MethodResult(Method.FSQ, Status.OK, Optional.of(estimate), 3, Optional.empty(), List.of()),
                new MethodResult(Method.WITT, Status.WARNING, Optional.empty(), 0, Optional.empty(), List.of()));
        Catalog catalog = Catalog.of("a;\ncircle(1,2,3)", frame, List.of());
        Path file = folder.resolve("center.reg");
        RegionWriter.write(
                file,
                new Report(
                        catalog,
                        Settings.defaults(),
                        new Square(CENTER, 50),
                        List.of(),
                        results,
                        Optional.empty(),
                        new Verdict(ClusterState.UNCHECKED, Optional.of(results.get(0))),
                        Optional.empty(),
                        Optional.empty()));
        return Files.readAllLines(file);
    }
}

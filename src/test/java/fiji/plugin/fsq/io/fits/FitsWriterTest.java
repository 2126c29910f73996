package fiji.plugin.fsq.io.fits;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitsWriterTest {
    private static final Grid GRID = new Grid(new Point(12, -7), 0.5, 9);

    @TempDir
    Path folder;

    @Test
    void theSameInputGivesTheSameBytesAndAnEqualWcs() throws IOException {
        Wcs wcs = Wcs.tan(
                new SkyPosition(0.1 / 3, -30), new Point(1 / 3.0, 2), Affine.similarity(0.07, 1, false, Point.ORIGIN));
        for (String name : List.of("a", "b")) {
            FitsWriter.write(
                    folder.resolve(name),
                    new FitsRaster(3, 2, new float[] {1, 2, 3, 4, 5, 6}),
                    Optional.of(wcs),
                    List.of());
        }
        assertThat(folder.resolve("a"))
                .hasSameBinaryContentAs(folder.resolve("b"))
                .hasSize(2 * 2880);
        assertThat(Files.readString(folder.resolve("a"), StandardCharsets.ISO_8859_1))
                .doesNotContain("DATE")
                .doesNotContainPattern("\\d:\\d\\d");
        assertThat(wcsOf(folder.resolve("a"))).isEqualTo(wcs);
        assertThat((float[][]) read(folder.resolve("a")).getKernel())
                .isDeepEqualTo(new float[][] {{1, 2, 3}, {4, 5, 6}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"=1+1|=1+1", "a'}; b / c|a'}; b / c", "café δ|cafe ?", "\"x\nEND\"|x?END", "R&|R?"})
    void usersTextStaysOneCard(String given, String kept) throws IOException {
        assertThat(deltaHeader(given, Frame.PIXELS).getStringValue("CATALOG")).isEqualTo(kept);
    }

    @Test
    void aLongPathIsKeptWhole() throws IOException {
        String path = "it's/".repeat(40) + "a.ims";
        assertThat(deltaHeader(path, Frame.PIXELS).getStringValue("CATALOG")).isEqualTo(path);
    }

    @Test
    void aMapWithoutSkyHasCatalogUnitsAsItsWcs() throws IOException {
        Header header = deltaHeader("a", Frame.ARCSEC);
        assertThat(header.getStringValue("CUNIT1")).isEqualTo("arcsec");
        assertThat(firstNode(header, "1")).isEqualTo(10);
        assertThat(firstNode(header, "2")).isEqualTo(-9);
    }

    @Test
    void aMapOnTheSkyHasBothItsPlaceAndCatalogUnits() throws IOException {
        Header header = deltaHeader("a", Frame.onSky(new TangentPlane(new SkyPosition(0, 0))));
        assertThat(firstNode(header, "1A")).isEqualTo(10);
        assertThat(wcsOf(folder.resolve("delta.fits"))
                        .toSky(new Point(1, 3))
                        .arcsecTo(new SkyPosition(-10 / 3600.0, -8 / 3600.0)))
                .isLessThan(1e-6);
    }

    private Header deltaHeader(String source, Frame frame) throws IOException {
        Quad quad = new Quad("1", new Point(20, 0), new Point(3, -12), new Point(9, -13), new Point(10, -2));
        MapFits.write(
                folder.resolve("delta.fits"),
                DeltaMap.of(List.of(quad), GRID, Progress.NONE),
                Catalog.of(source, frame, List.of()));
        return read(folder.resolve("delta.fits")).getHeader();
    }

    private static double firstNode(Header header, String axis) {
        return header.getDoubleValue("CRVAL" + axis)
                + header.getDoubleValue("CDELT" + axis) * (1 - header.getDoubleValue("CRPIX" + axis));
    }

    private static Wcs wcsOf(Path file) {
        return Wcs.fromCards(new FitsFile(file)
                        .image(Optional.empty())
                        .header()
                        .cards()
                        .values())
                .orElseThrow();
    }

    private static BasicHDU<?> read(Path file) throws IOException {
        try (Fits fits = new Fits(Files.newInputStream(file))) {
            return fits.readHDU();
        }
    }
}

package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogCsvTest {
    private static final String ON_SKY = """
            # fsq-catalog 1
            # unit: arcsec
            # reference_deg: 10 0
            system,image,x,y,ra_deg,dec_deg,order,delay,parity,z,enabled
            """;

    @ParameterizedTest
    @MethodSource("fiji.plugin.fsq.io.catalog.Awkward#frames")
    void everythingReadsBackExactly(Frame frame) {
        List<ImageSystem> systems = new ArrayList<>(Awkward.catalog(frame).systems());
        systems.add(ImageSystem.of("not clicked yet", List.of()));
        systems.add(ImageSystem.of("tiny", List.of(LensedImage.at("", new Point(-0.0, Double.MIN_VALUE)))));

        Catalog back = CatalogCsv.parse("clicks", CatalogCsv.toText(Catalog.of("clicks", frame, systems)));

        assertThat(Catalogs.content(back)).isEqualTo(systems);
        assertThat(back.withSystems(List.of())).isEqualTo(Catalog.of("clicks", frame, List.of()));
    }

    @ParameterizedTest
    @MethodSource("fiji.plugin.fsq.io.catalog.Awkward#frames")
    void aCatalogWithoutSystemsKeepsItsFrame(Frame frame) {
        Catalog empty = Catalog.of("clicks", frame, List.of());

        assertThat(CatalogCsv.parse("clicks", CatalogCsv.toText(empty))).isEqualTo(empty);
    }

    @Test
    void aSpreadsheetFindsNoNameToRunOrToReformat() {
        List<ImageSystem> systems = Stream.of(
                        "=1+1", "-3", "1.10", "007", "1e5", "2-3", "Mar1", "TRUE", "1.2", "12", "1a", "arc")
                .map(name -> ImageSystem.of(name, List.of()))
                .toList();

        assertThat(CatalogCsv.toText(Catalog.of("", Frame.PIXELS, systems))
                        .lines()
                        .skip(3)
                        .map(line -> line.split(",")[0]))
                .containsExactly(
                        "'=1+1", "'-3", "'1.10", "'007", "'1e5", "'2-3", "'Mar1", "'TRUE", "1.2", "12", "1a", "arc");
    }

    @Test
    void aSeparatorAtEachLinesEndLosesNoSystem() {
        String rows = "1,a,1,2,,,,,,,1,\nempty,,,,,,,,,,1,\n";

        assertThat(Catalogs.outline(Catalogs.read(ON_SKY.replace("enabled", "enabled,") + rows)))
                .isEqualTo("1:a empty:");
    }

    @Test
    void aGermanSpreadsheetsCopyOpens() {
        Catalog catalog = Catalogs.read(Specimen.IMS.text()).inFrame(Frame.pixelsOf(Awkward.WCS), point -> point);
        String saved = CatalogCsv.toText(catalog)
                .lines()
                .map(line -> line.startsWith("#")
                        ? '"' + line + "\";;;;;;;;;;"
                        : line.replace(',', ';').replace('.', ','))
                .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n;;;;;;;;;;\r\n"));

        Catalog back = Catalogs.read(saved);

        assertThat(Catalogs.content(back)).isEqualTo(Catalogs.content(catalog));
        assertThat(back.frame()).isEqualTo(catalog.frame());
    }

    @Test
    void aRowAddedWithOnlyItsSkyPositionIsPlaced() {
        Point position = Catalogs.read(ON_SKY + "1,a,,,10,0.001\n").positions().get(0);

        assertThat(position.distanceTo(new Point(0, 3.6))).isLessThan(1e-6);
    }

    @Test
    void anEditedSkyPositionIsNotIgnoredInSilence() {
        assertThat(Catalogs.read(ON_SKY + "1,a,0,0,10,0.001,,,,,1\n").warnings())
                .singleElement()
                .asString()
                .contains("disagree", "line 5");
    }

    @Test
    void aRowThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> Catalogs.read(ON_SKY + "1,a,0,3.")).hasMessageContainingAll("line 5", "truncated");
    }

    @Test
    void aNewerVersionIsRefused() {
        assertThatThrownBy(() -> Catalogs.read(ON_SKY.replace("catalog 1", "catalog 2")))
                .isInstanceOf(FsqException.class)
                .hasMessageContainingAll("a.txt, line 1", "version 2", "Update FSQ");
    }

    /** The files are as the first release wrote them, and are never to be changed. RA and Dec are astropy's. */
    @ParameterizedTest
    @CsvSource({"pixels-v1.csv, PIXEL, 0.010515001, 61.495866668", "sky-v1.csv, ARCSEC, 150.072152450, -0.284305540"})
    void theFirstReleasesFilesOpen(String name, Unit unit, double ra, double dec) {
        Catalog catalog = CatalogReader.read(Path.of("src", "test", "resources", "catalogs", name));

        assertThat(catalog.frame().unit()).isEqualTo(unit);
        assertThat(catalog.warnings()).isEmpty();
        assertThat(Catalogs.outline(catalog)).isEqualTo("1.10:a,b,c,d =1+1, \"blue\"\n:1 empty:");
        assertThat(Catalogs.content(catalog).get(0).images().get(0))
                .isEqualTo(new LensedImage(
                        "a", new Point(100.25, 200.5), OptionalInt.of(3), OptionalDouble.of(12.5), Parity.NEGATIVE, 0));
        assertThat(catalog.systems().get(0).redshift()).hasValue(1.734);
        assertThat(catalog.systems()).extracting(ImageSystem::enabled).containsExactly(true, false, true);
        assertThat(Catalogs.sky(catalog).get(0).arcsecTo(new SkyPosition(ra, dec)))
                .isLessThan(1e-5);
    }

    @Test
    void theRedshiftsThatRelease11WroteOpen() {
        Catalog catalog = CatalogReader.read(Path.of("src", "test", "resources", "catalogs", "redshifts-1.1.csv"));

        assertThat(catalog.warnings()).isEmpty();
        assertThat(Catalogs.outline(catalog)).isEqualTo("1:a,b,c,d 2:a,b 3:a,b");
        assertThat(catalog.cluster().redshift()).hasValue(0.396);
        assertThat(catalog.systems())
                .extracting(ImageSystem::redshift)
                .containsExactly(OptionalDouble.of(2.25), OptionalDouble.of(3.5), OptionalDouble.empty());
        assertThat(catalog.systems()).extracting(ImageSystem::photometric).containsExactly(false, true, false);
    }
}

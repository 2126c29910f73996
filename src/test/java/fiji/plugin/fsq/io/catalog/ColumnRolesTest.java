package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that no list of names would know. In the cases, a slash stands for a line end. */
class ColumnRolesTest {
    private static final List<String> SKY =
            List.of("150.10000 -2.20000", "150.10500 -2.20300", "150.10200 -2.19800", "150.10300 -2.20600");
    private static final Catalog IMAGES = Catalogs.read(images("", "I P", "2.5", "3.25"));

    @TempDir
    Path folder;

    /** Two systems of two images. In the pattern, I is the id, S the system, P the position and Z the redshift. */
    private static String images(String header, String pattern, String first, String second) {
        return IntStream.range(0, 4)
                .mapToObj(i -> pattern.replace("I", "S." + (i % 2 + 1))
                        .replace("S", Integer.toString(i / 2 + 1))
                        .replace("P", SKY.get(i))
                        .replace("N", Double.toString(1.5 + 0.75 * i))
                        .replace("Z", i < 2 ? first : second))
                .collect(Collectors.joining("\n", header.replace('/', '\n') + "\n", "\n"));
    }

    private Catalog with(String list, String text, String columns) throws IOException {
        Path file = Files.writeString(folder.resolve("list.txt"), text.replace('/', '\n') + "\n");
        String option = list.substring(0, list.length() - 1) + "_columns";
        return ClusterLists.addTo(
                IMAGES, Settings.defaults().with(list, file.toString()).with(option, columns));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        ~~                                                          | I P Z
        ~~                                                          | I P 25.1 Z
        ~~                                                          | I P 0.3 Z 3
        ~~                                                          | I P N Z
        ~~                                                          | I P 1.0 1.0 0.0 Z
        ~~                                                          | I P Z 25.5 N 0.1 1
        ~~                                                          | I Z P
        ~~                                                          | S I P Z
        ~~                                                          | P Z I
        ~# (1) Name/# (2) RA [deg]/# (3) Dec [deg]/# (4) Redshift~  | I P Z
        ~# Column 1: ID/# Column 2: RA (J2000)/# Column 3: Dec (J2000)/# Column 4: Redshift of the source~ | I P Z
        ~# 0 id/# 1 ra/# 2 dec/# 3 z  from MUSE~                    | I P Z
        ~(1) Image (2) Right ascension (3) Declination (4) z~       | I P Z
        ~# 1 ID running number/# 2 RA right ascension (deg)/# 3 DEC declination/# 4 Z redshift~ | I P Z
        id RA DEC RA_IMG DEC_IMG z                                  | I 150.1 -2.2 P Z
        id X_IMAGE Y_IMAGE X_WORLD Y_WORLD z                        | I N N P Z
        id x y sky_centroid.ra sky_centroid.dec z_spec_dr3          | I N N P Z
        id ra_err dec_err ra_hst dec_hst zmuse                      | I N N P Z
        id ra dec fwhm_z fwhm_r z_spec_min source_redshift          | I P N N N Z
        """)
    void imagesGetTheirPositionsAndRedshifts(String header, String pattern) {
        Catalog catalog = Catalogs.read(images(header, pattern, "2.5", "3.25"));

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:1,2 2:1,2");
        assertThat(Catalogs.sky(catalog).get(1).arcsecTo(new SkyPosition(150.105, -2.203)))
                .isLessThan(1e-3);
        assertThat(catalog.systems())
                .extracting(ImageSystem::redshift, ImageSystem::photometric)
                .containsExactly(tuple(OptionalDouble.of(2.5), false), tuple(OptionalDouble.of(3.25), false));
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                      | I P N   | 0   | columns=z:4
        id ra dec depth_in_time | I P Z   | 0   | columns=z:depth_in_time
        id ra dec z_UNCOVER     | I P Z   | 2.5 | columns=z:z_UNCOVER
        ''                      | I P 2.5 | 2.5 | it is a guess that column 4
        """)
    void aColumnThatCouldBeTheRedshiftIsNamed(String header, String pattern, double redshift, String warning) {
        Catalog catalog = Catalogs.read(images(header, pattern, "2.5", "3.25"));

        assertThat(catalog.systems().get(0).redshift().orElse(0)).isEqualTo(redshift);
        assertThat(catalog.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void theOptionThatAWarningNamesSettlesIt() {
        String text = images("id ra dec far", "I P Z", "2.5", "3.25");

        assertThat(Catalogs.content(Catalogs.read(text, "z:far")))
                .isEqualTo(Catalogs.content(IMAGES.withSystems(
                        Catalogs.read(text.replace("far", "z")).systems())));
        assertThat(Catalogs.read(text, "z:far").warnings()).isEmpty();
        assertThat(Catalogs.read(text, "z:-").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        id,xcentroid,ycentroid          | ''       | 11
        id,x_centroid,y_centroid        | pixel    | 11
        id,xcenter,ycenter,aperture_sum | ''       | 11
        id,x_fit,y_fit,flux_fit         | ''       | 11
        id,x,y                          | origin:0 | 11
        id,xcentroid,ycentroid          | origin:1 | 10
        id,xcentroid,ycentroid          | arcsec   | 10
        id,X_IMAGE,Y_IMAGE              | ''       | 10
        """)
    void photutilsCountsPixelsFromZero(String header, String columns, double x) {
        assertThat(Catalogs.read(header + "\n1.1,10,20\n1.2,30,0\n", columns).positions())
                .startsWith(new Point(x, x + 10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circle(10,10,2)/# text(10,16) text={1.1}/circle(11,19,2)/# text(11,25) text={1.2}/circle(50,9,2)/# text(50,15) text={2.1}/circle(70,9,2)/# text(70,15) text={2.2}",
                "text(52,12) # text={2.1}/text 9 7 {1.1}/text(14,20,\"1.2\")/point(10,10)/point(11,19)/point(50,9)/point(70,9) # text={2.2}",
                "# text(300,400) text={Abell 370}/point(10,10) # text={1.1}/point(11,19) # text={1.2}/point(50,9) # text={2.1}/point(70,9) # text={2.2}"
            })
    void aLabelApartNamesTheRegionBesideIt(String regions) {
        Catalog catalog = Catalogs.read("image\n" + regions.replace('/', '\n') + "\n");

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:1,2 2:1,2");
        assertThat(catalog.positions())
                .containsExactly(new Point(10, 10), new Point(11, 19), new Point(50, 9), new Point(70, 9));
        assertThat(catalog.warnings()).isEmpty();
    }

    @Test
    void glaficsOutputGivesRedshiftsParitiesAndDelays() {
        Catalog catalog = Catalogs.read(
                "2 2.5 0.1 0.2\n9.5 1.5 3.1 0.000\n-4.5 0.5 -1.2 88.5\n0 1.5 30 40\n1 3.25 20.5 0.2\n25.5 1.5 1.4 0.000\n");

        assertThat(catalog.systems())
                .extracting(system -> system.redshift().orElse(0))
                .containsExactly(2.5, 3.25);
        assertThat(catalog.systems().get(0).images())
                .extracting(
                        LensedImage::position,
                        LensedImage::parity,
                        image -> image.delay().orElse(-1))
                .containsExactly(
                        tuple(new Point(9.5, 1.5), Parity.POSITIVE, 0.0),
                        tuple(new Point(-4.5, 0.5), Parity.NEGATIVE, 88.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fk5/circle(150.102,-2.201,1\") # text={SN z=6.5}/point(150.103,-2.2)",
                "icrs/circle(10:00:24.48,-02:12:03.6,1\")/# text(150.102,-2.2008) text={SN z=6.5}/point(150.103,-2.2)",
                "SN 10 00 24.48 -02 12 03.6 6.5/2 10 00 24.72 -02 12 00.0 nan",
                "name,x,y,lon,lat,z/SN,40,50,150.102,-2.201,6.5/2,60,70,150.103,-2.2,",
                "SN 150.102 -2.201 6.5 27.1/2 150.103 -2.2 nan 26.5",
                "name,ra,dec,z_a,z025,z975/SN,150.102,-2.201,6.5,6.1,6.9/2,150.103,-2.2,-1,-1,-1"
            })
    void targetsComeAsRegionsOrAsAnyTable(String text) throws IOException {
        Catalog catalog = with("targets", text, "");

        assertThat(catalog.cluster().targets())
                .extracting(Target::id, Target::redshift)
                .containsExactly(tuple("SN", OptionalDouble.of(6.5)), tuple("2", OptionalDouble.empty()));
        assertThat(catalog.cluster()
                        .targets()
                        .get(0)
                        .position()
                        .distanceTo(IMAGES.frame().sky().orElseThrow().fromSky(new SkyPosition(150.102, -2.201))))
                .isLessThan(1e-3);
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"z:far", "z:4", "id,ra,dec,z"})
    void anOptionDecidesTheColumnsOfTargets(String columns) throws IOException {
        String text = "id,ra,dec,far/T,150.102,-2.201,6.5/U,150.103,-2.2,7.5";

        assertThat(with("targets", text, "").warnings())
                .singleElement()
                .asString()
                .contains("target_columns=z:far");
        assertThat(with("targets", text, columns).cluster().targets())
                .extracting(target -> target.redshift().orElse(0))
                .containsExactly(6.5, 7.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''           | 19.5 | ra, dec; no redshifts; magnitudes from F814W
        mag:F160W    | 18.5 | ra, dec; no redshifts; magnitudes from F160W
        flux:5       | -5   | ra, dec; no redshifts; magnitudes from light
        ra,dec,-,mag | 18.5 | column 1, column 2; no redshifts; magnitudes from column 4
        """)
    void anOptionDecidesTheColumnsOfMembersAndTheCatalogSaysWhichWereUsed(String columns, double first, String used)
            throws IOException {
        Catalog catalog = with(
                "members",
                "ra,dec,F814W,F160W,light/150.102,-2.201,19.5,18.5,100/150.103,-2.2,21,20,10/150.104,-2.2,,,",
                columns);

        assertThat(catalog.cluster().members().get(0).magnitude()).isEqualTo(first);
        assertThat(catalog.readings().values())
                .containsExactly(
                        "4 images (positions from column 2, column 3; no redshifts)",
                        "2 of 3 members (positions from " + used + ")");
    }

    @Test
    void aWrongOptionForAListIsNamed() {
        assertThatThrownBy(() -> with("members", "ra,dec,mag/150.102,-2.201,19.5", "mag:F814W"))
                .hasMessageContainingAll("list.txt, line 1", "F814W", "member_columns");
        assertThatThrownBy(() -> with("targets", "ra,dec/150.102,-2.201", "id,z"))
                .hasMessageStartingWith("target_columns must have");
    }
}

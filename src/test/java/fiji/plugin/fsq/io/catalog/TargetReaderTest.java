package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetReaderTest {
    private static final Catalog IMAGES = Catalogs.read("id,ra,dec\n1.1,150.10000,-2.20000\n1.2,150.10500,-2.20300\n");

    @TempDir
    Path folder;

    private Catalog withTargets(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("targets.txt"), text.replace("/", "\n") + "\n");
        return ClusterLists.addTo(IMAGES, Settings.defaults().with("targets", file.toString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,ra,dec,z/1,150.102,-2.201,14.2/2,150.103,-2.2,",
                "RA_gal;DEC_gal;z_phot;z_spec/150,102;-2,201;9,1;14,2/150,103;-2,2;-99;-99",
                "ra,dec,i,z,redshift/10:00:24.48,-02:12:03.6,26.1,25.3,14.2/10:00:24.72,-02:12:00,25.5,25.1,-1",
                "#REFERENCE 3 150.102 -2.202/1 0 3.6 1 1 0 14.2 0/2 5 5 1 1 0 0 0",
                "ra,dec,z_phot_l68,z_phot_median/150.102,-2.201,12.1,14.2/150.103,-2.2,-99,-99",
                "object_id,right_ascension,declination,phz_median/1,150.102,-2.201,14.2/2,150.103,-2.2,",
                "150.102 -2.201 14.2/150.103 -2.2"
            })
    void anyTableGivesIdsPositionsAndRedshifts(String text) throws IOException {
        Catalog catalog = withTargets(text);
        List<Target> targets = catalog.cluster().targets();

        assertThat(targets)
                .extracting(Target::id, Target::redshift)
                .containsExactly(tuple("1", OptionalDouble.of(14.2)), tuple("2", OptionalDouble.empty()));
        assertThat(IMAGES.frame()
                        .sky()
                        .orElseThrow()
                        .toSky(targets.get(0).position())
                        .arcsecTo(new SkyPosition(150.102, -2.201)))
                .isLessThan(0.001);
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "brickid,objid,ra,dec/3301,507,150.102,-2.201/3301,12,150.103,-2.2",
                "# NUMBER ALPHA_J2000 DELTA_J2000 A B C D/507 150.102 -2.201 1 1 1 1/12 150.103 -2.2 1 1 1 1"
            })
    void aSurveysIdsAreKept(String text) throws IOException {
        assertThat(withTargets(text).cluster().targets()).extracting(Target::id).containsExactly("507", "12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z             | >6      | 6   | true
            z             | ≥ 6.5   | 6.5 | true
            z_phot        | <1.2    | 1.2 | true
            l_z,z         | >,6     | 6   | true
            z_spec,z_phot | >6,7.2  | 7.2 | false
            z             | 0       | 0   | false
            z             | -0.0002 | 0   | false
            z_spec,z_phot | 0,3.1   | 3.1 | false
            z160,z500     | 5.5,6.1 | 6.1 | false
            """)
    void aLimitIsTakenAtItsValueAndAStarStaysAtZero(String header, String cells, double z, boolean limit)
            throws IOException {
        Catalog catalog = withTargets("ra,dec," + header + "/150.102,-2.201," + cells);

        assertThat(catalog.cluster().targets())
                .extracting(Target::redshift, Target::limit)
                .containsExactly(tuple(OptionalDouble.of(z), limit));
    }

    @Test
    void targetsMoveWithTheCatalogsFrame() throws IOException {
        Catalog catalog = withTargets("ra,dec/150.102,-2.201");

        assertThat(catalog.inFrame(Frame.PIXELS, point -> point.times(2))
                        .cluster()
                        .targets()
                        .get(0)
                        .position())
                .isEqualTo(catalog.cluster().targets().get(0).position().times(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ra,dec/151.102,-2.201                    | No target lies near
            ra,dec,z/150.102,-2.201,25.3             | too high for redshifts
            150.102 -2.201 2.5 3.1/150.1 -2.2 1.5 2  | it is a guess
            """)
    void aDoubtIsAWarning(String text, String warning) throws IOException {
        assertThat(withTargets(text).warnings()).singleElement().asString().contains("targets.txt", warning);
    }

    @Test
    void aTargetOnTheFarSideOfTheSkyIsRefusedAtItsLine() {
        assertThatThrownBy(() -> withTargets("ra,dec/150.102,-2.201/15.102,-2.201"))
                .hasMessageContaining("targets.txt, line 3");
    }
}

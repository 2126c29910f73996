package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.GivenPart.Kind;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartReaderTest {
    private static final String IMAGES = "id,x_arcsec,y_arcsec\n1.1,-12,-3\n1.2,5,7\n1.3,10,3\n1.4,1,-7\n";

    @TempDir
    Path folder;

    private Catalog read(String images, String parts) throws IOException {
        Path file = Files.writeString(folder.resolve("parts.txt"), parts);
        return ClusterLists.addTo(Catalogs.read(images), Settings.defaults().with("parts", file.toString()));
    }

    @Test
    void eachColumnReachesItsPart() throws IOException {
        Catalog catalog = read(
                IMAGES,
                "kind,x,y,position_error_arcsec,mag,z\nhalo,3,4,1.5,,\nGalaxy,-11,2,,19.5,0.2\ngalaxy,6,6,,,\n");

        assertThat(catalog.cluster().parts())
                .containsExactly(
                        new GivenPart(
                                Kind.HALO,
                                new Point(3, 4),
                                OptionalDouble.of(1.5),
                                OptionalDouble.empty(),
                                OptionalDouble.empty()),
                        new GivenPart(
                                Kind.GALAXY,
                                new Point(-11, 2),
                                OptionalDouble.empty(),
                                OptionalDouble.of(19.5),
                                OptionalDouble.of(0.2)),
                        GivenPart.at(Kind.GALAXY, new Point(6, 6)));
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kind,x,y\nhalo,3,4\n", "halo 3 4\n", "x y type\n3 4 halo\n", "name;x;y;kind\nBCG;3,0;4,0;halo\n"
            })
    void oneRowIsEnough(String parts) throws IOException {
        Catalog catalog = read(IMAGES, parts);

        assertThat(catalog.cluster().parts()).containsExactly(GivenPart.at(Kind.HALO, new Point(3, 4)));
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind,ra,dec\nhalo,150.001,2.002\n",
                "halo 10:00:00.24 +02:00:07.2\n",
                "fk5\npoint(150.001,2.002) # text={halo}\n"
            })
    void aPartMayBeOnTheSky(String parts) throws IOException {
        Catalog catalog = read("id,ra,dec\n1.1,150.003,2.001\n1.2,149.998,1.998\n", parts);

        GivenPart halo = catalog.cluster().parts(Kind.HALO).get(0);
        assertThat(catalog.frame().sky().orElseThrow().toSky(halo.position()).arcsecTo(new SkyPosition(150.001, 2.002)))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y/3,4                               | Add the column kind
            kind,x,y/halo,3,4/star,1,2            | line 3: the kind is "star"
            kind,x,y,z/galaxy,3,4,-0.2            | line 2: z is "-0.2"
            kind,x,y,pos_err_arcsec/halo,3,4,-1   | line 2: the position's error
            kind,x,y/halo,1,1/halo,1,2/halo,1,3/halo,1,4/halo,1,5/halo,1,6/halo,1,7 | line 8: at most 6
            """)
    void aWrongTableIsRefused(String parts, String problem) {
        assertThatThrownBy(() -> read(IMAGES, parts.replace('/', '\n') + "\n"))
                .hasMessageContaining("parts.txt")
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind,x,y,z/halo,3,4,0.7     | z or mag on line 2 was not used
            kind,x,y,error/halo,3,4,1.5 | The numbers in error were not read
            kind,x,y/halo,3000,4000     | line 2 lies far
            """)
    void whatIsNotUsedIsNamed(String parts, String warning) throws IOException {
        assertThat(read(IMAGES, parts.replace('/', '\n') + "\n").warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void haloCountMustLeaveRoomForThePlacedHalos() throws IOException {
        Catalog catalog = read(IMAGES, "halo 3 4\nhalo -5 1\n");

        assertThatThrownBy(() -> Analysis.run(catalog, Settings.defaults().with("halo_count", "1")))
                .hasMessageContaining("halo_count is 1, but 2 halos are placed");
    }
}

package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemberReaderTest {
    private static final Catalog IMAGES = Catalogs.read("id,ra,dec\n1.1,150.10000,-2.20000\n1.2,150.10500,-2.20300\n");

    @TempDir
    Path folder;

    private Catalog withMembers(Catalog images, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("members.txt"), text.replace("/", "\n") + "\n");
        return ClusterLists.addTo(images, Settings.defaults().with("members", file.toString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#REFERENCE 3 150.102 -2.202/7 0 3.6 1 1 0 19.5 0/8 5 5 1 1 0 21 0",
                "7 150.102 -2.201 1 1 0 19.5 0/8 150.103 -2.2 1 1 0 21 0",
                "F814W,RA,Dec/19.5,150.102,-2.201/-99,150.1,-2.2/21,150.103,-2.2",
                "150.102 -2.201 19.5/150.103 -2.2 21"
            })
    void aPotfileOrAnyTableGivesPositionsAndMagnitudes(String text) throws IOException {
        List<MemberGalaxy> members = withMembers(IMAGES, text).cluster().members();

        assertThat(members).extracting(MemberGalaxy::magnitude).containsExactly(19.5, 21.0);
        assertThat(IMAGES.frame()
                        .sky()
                        .orElseThrow()
                        .toSky(members.get(0).position())
                        .arcsecTo(new SkyPosition(150.102, -2.201)))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ra,dec,size/150.102,-2.201,5 | no column holds magnitudes
            ra,dec,mag/15.102,-2.201,19 | no member galaxy lies near
            x_px,y_px,mag/3,4,19 | not the lensed images' frame
            ra,dec,mag/150.102,-2.201,bright/150.103,-2.2,21 | line 2: the magnitude
            """)
    void membersThatCannotBePlacedAreRefused(String text, String cause) {
        assertThatThrownBy(() -> withMembers(IMAGES, text)).hasMessageContainingAll("members.txt", cause);
    }
}

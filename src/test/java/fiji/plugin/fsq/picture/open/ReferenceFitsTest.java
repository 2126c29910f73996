package fiji.plugin.fsq.picture.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.fits.FitsFile;
import fiji.plugin.fsq.io.fits.Hdu;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import fiji.plugin.fsq.testing.Reference;
import ij.ImagePlus;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceFitsTest {
    private static final Map<String, String> REFUSED =
            Map.of("1904-66_AZP.fits", "AZP", "comp.fits", "B1950", "gc_msx_e.fits", "GLON-CAR");

    @Test
    void valuesAndSkyPositionsAreAstropys() {
        List<Map<String, String>> rows = Reference.expected("fits");
        assertThat(rows).hasSizeGreaterThan(30);
        for (Map<String, String> row : rows) {
            String name = row.get("file");
            Observation observation = Pictures.open(Reference.path("fits/" + name), "");
            Point pixel = new Point(Reference.number(row, "x"), Reference.number(row, "y"));
            assertThat(observation.screen())
                    .isEqualTo(
                            new ScreenFrame(Integer.parseInt(row.get("width")), Integer.parseInt(row.get("height"))));
            float value = (float) Pictures.valueAt(observation, (int) pixel.x(), (int) pixel.y());
            if (row.get("value").equals("nan")) {
                assertThat(value).isNaN();
            } else {
                // The file lists eight digits, which is the last bit of a float.
                assertThat(value).as(name).isCloseTo(Float.parseFloat(row.get("value")), within(Math.ulp(value)));
            }
            if (REFUSED.containsKey(name)) {
                assertThat(observation.wcs()).isEmpty();
                assertThat(observation.warnings()).singleElement().asString().contains(REFUSED.get(name));
            } else if (row.get("lon_deg").isEmpty()) {
                assertThat(observation.wcs()).isEmpty();
            } else {
                assertThat(observation.warnings()).as(name).hasSize(name.startsWith("dss") ? 1 : 0);
                checkSky(observation.wcs().orElseThrow(), pixel, row, name.startsWith("dss") ? 1 : 0.001);
            }
        }
    }

    @Test
    void theSinProjectionMatchesInItsOwnFrame() {
        Hdu hdu = new FitsFile(Reference.path("fits/comp.fits")).image(Optional.empty());
        Map<String, String> cards = new HashMap<>(hdu.header().cards().values());
        cards.put("EQUINOX", "2000");
        List<Map<String, String>> rows = Reference.expected("fits").stream()
                .filter(row -> row.get("file").equals("comp.fits"))
                .toList();
        assertThat(rows)
                .isNotEmpty()
                .allSatisfy(row -> checkSky(
                        Wcs.fromCards(cards).orElseThrow(),
                        new Point(Reference.number(row, "x"), Reference.number(row, "y")),
                        row,
                        0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m13.fits", "sip-wcs.fits", "ps1_i.fits", "spacewarps_i.fits", "dss.fits.gz"})
    void imageJsOwnReaderGivesTheSameWcs(String name) {
        Path file = Reference.path("fits/" + name);
        Observation theirs = Observation.of(new Opener().openImage(file.toString()));
        assertThat(theirs.wcs()).isPresent().isEqualTo(Pictures.open(file, "").wcs());
    }

    @Test
    void zscaleIsAstropysWithinAPercentOfTheRange() {
        ImagePlus image =
                Pictures.open(Reference.path("fits/m13.fits"), "stretch=zscale").image();
        assertThat(image.getDisplayRangeMin()).isCloseTo(109, within(1.0));
        assertThat(image.getDisplayRangeMax()).isCloseTo(213.76, within(1.0));
    }

    private static void checkSky(Wcs wcs, Point pixel, Map<String, String> row, double arcsec) {
        SkyPosition expected = new SkyPosition(Reference.number(row, "lon_deg"), Reference.number(row, "lat_deg"));
        assertThat(wcs.toSky(pixel).arcsecTo(expected)).as(row.toString()).isLessThan(arcsec);
        assertThat(wcs.fromSky(wcs.toSky(pixel)).distanceTo(pixel)).isLessThan(1e-6);
    }
}

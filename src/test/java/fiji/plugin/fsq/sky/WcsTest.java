package fiji.plugin.fsq.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WcsTest {
    /** Made by make_positions.py, beside it. */
    static Stream<String> astropyCases() throws IOException {
        try (InputStream stream = WcsTest.class.getResourceAsStream("positions.txt")) {
            return new String(stream.readAllBytes(), StandardCharsets.US_ASCII).lines();
        }
    }

    @ParameterizedTest
    @MethodSource("astropyCases")
    void agreesWithAstropyAndReturnsToThePixel(String line) {
        String[] parts = line.split(" \\| ");
        Wcs wcs = Wcs.fromCards(cards(parts[1])).orElseThrow();
        for (int i = 2; i < parts.length; i++) {
            double[] row = Stream.of(parts[i].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Point pixel = new Point(row[0], row[1]);
            assertThat(wcs.toSky(pixel).arcsecTo(new SkyPosition(row[2], row[3])))
                    .as(parts[0])
                    .isLessThan(1e-6);
            assertThat(wcs.fromSky(wcs.toSky(pixel)).distanceTo(pixel))
                    .as(parts[0])
                    .isLessThan(1e-7);
        }
        assertThat(Wcs.fromCards(wcs.cards())).contains(wcs);
    }

    @ParameterizedTest
    @MethodSource("astropyCases")
    void aResampledImageShowsTheSameSky(String line) {
        Wcs wcs = Wcs.fromCards(cards(line.split(" \\| ")[1])).orElseThrow();
        Affine map = new Affine(0.3, -0.1, -0.2, -0.25, 40, 700);
        Point pixel = new Point(1900, 77);
        assertThat(wcs.resampled(map).toSky(map.apply(pixel)).arcsecTo(wcs.toSky(pixel)))
                .isLessThan(1e-6);
        assertThat(wcs.resampled(Affine.IDENTITY)).isEqualTo(wcs);
    }

    @Test
    void westIsTowardSmallerRightAscension() {
        Wcs wcs = Wcs.tan(new SkyPosition(10, 0), new Point(5, 7), new Affine(0.36, 0, 0, 0.36, 0, 0));
        assertThat(wcs.toSky(new Point(15, 27)).arcsecTo(new SkyPosition(9.999, 0.002)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "CTYPE1=RA---AIT CTYPE2=DEC--AIT, AIT",
        "CTYPE1=RA---TNX CTYPE2=DEC--TNX WAT1_001=lngcor, TNX",
        "CTYPE1=RA---AZP CTYPE2=DEC--AZP PV2_1=2, PV2_1",
        "CTYPE1=RA CTYPE2=DEC, projection",
        "CTYPE1= PLTRAH=8, DSS plate",
        "CTYPE1=GLON-TAN CTYPE2=GLAT-TAN, GLON-TAN",
        "PV1_4=0.01, PV1_4",
        "EQUINOX=1950, FK4 B1950",
        "EPOCH=1950, FK4 B1950",
        "RADESYS=FK5 EQUINOX=J1975, FK5 J1975",
        "RADESYS=GAPPT, GAPPT",
        "CDELT1=0, zero",
        "CDELT2=, lacks CDELT2",
        "CRVAL1=, lacks CRVAL1",
        "CRVAL2=north, no number",
        "CRVAL2=91, no declination",
        "CUNIT1=km, KM"
    })
    void whatWouldComeOutWrongIsRefusedByName(String change, String named) {
        assertThatThrownBy(() -> Wcs.fromCards(changed(change)))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining(named);
    }

    @Test
    void aHeaderWithoutSkyAxesHasNoWcs() {
        assertThat(Wcs.fromCards(changed("CTYPE1=LINEAR CTYPE2=LINEAR"))).isEmpty();
        assertThat(Wcs.fromCards(Map.of())).isEmpty();
    }

    @Test
    void sipCoefficientsLeftInADrizzledHeaderAreNamedAndNotApplied() {
        Map<String, String> drizzled = changed("A_ORDER=2 B_ORDER=2 A_2_0=1e-5");
        assertThat(Wcs.fromCards(drizzled)).isEqualTo(Wcs.fromCards(changed("CRVAL1=1.0D1")));
        assertThat(Wcs.omissions(drizzled)).singleElement().asString().contains("SIP");
    }

    private static Map<String, String> changed(String change) {
        return cards("CTYPE1=RA---TAN CTYPE2=DEC--TAN CRVAL1=10 CRVAL2=20 CRPIX1=1 CRPIX2=1 CDELT1=-1e-4 CDELT2=1e-4 "
                + change);
    }

    private static Map<String, String> cards(String text) {
        return Stream.of(text.split(" "))
                .map(card -> card.split("=", 2))
                .collect(Collectors.toMap(card -> card[0], card -> card[1], (older, newer) -> newer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PROJP1=0.3", "PC1_3=0.2", "DV1=1", "A_2_0=1e-6", "CROTA1=5", "PS1_1=x"})
    void aKeyThatMayAffectPositionsAndIsNotAppliedIsNamed(String card) {
        assertThat(Wcs.omissions(changed(card))).singleElement().asString().contains(card.split("=")[0]);
    }
}

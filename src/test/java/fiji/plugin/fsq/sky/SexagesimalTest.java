package fiji.plugin.fsq.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SexagesimalTest {
    @ParameterizedTest
    @ValueSource(strings = {"-00:20:27", "-0 20 27", "−0°20′27″", "-00d20m27.0s", "- 00 20 27,0", "-0°20'27\""})
    void aDeclinationJustSouthOfTheEquatorKeepsItsSign(String text) {
        assertThat(Sexagesimal.parseDec(text).orElseThrow()).isCloseTo(-1227 / 3600.0, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"13:11:30", "13 11 30.00", "13h11m30s", "13H11M30S", "197d52m30s"})
    void rightAscensionIsInHoursUnlessMarkedAsDegrees(String text) {
        assertThat(Sexagesimal.parseRa(text).orElseThrow()).isCloseTo(197.875, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "13.5", "13:11", "13:61:00", "13:11:61", "197:52:30", "1:2:3:4"})
    void whatIsOutOfRangeOrIncompleteIsRefused(String text) {
        assertThat(Sexagesimal.parseRa(text)).isEmpty();
        assertThat(Sexagesimal.parseDec(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "197.875, -0.340833333, 13:11:30.000 -00:20:27.00",
        "14.9999999, 29.9999999, 01:00:00.000 +30:00:00.00",
        "359.9999999, -0.0000001, 00:00:00.000 +00:00:00.00",
        "0, -90, 00:00:00.000 -90:00:00.00"
    })
    void roundingCarries(double ra, double dec, String expected) {
        assertThat(Sexagesimal.format(new SkyPosition(ra, dec))).isEqualTo(expected);
    }
}

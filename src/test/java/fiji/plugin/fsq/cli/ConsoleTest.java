package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
    @ParameterizedTest
    @CsvSource({"US-ASCII, delta = 2 arcsec x 3 deg", "ISO-8859-1, delta = 2 arcsec × 3°", "UTF-8, δ = 2″ × 3°"})
    void onlyWhatTheConsoleLacksIsSpelledOut(String charset, String expected) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Console(bytes, bytes, Charset.forName(charset), false).print("δ = 2″ × 3°");
        assertThat(bytes.toString(charset)).isEqualTo(expected + System.lineSeparator());
    }
}

package fiji.plugin.fsq.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    /** The JDK's scanner reads 1,024 characters at a time. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1018, 1019, 1020, 1021, 1024, 20_000})
    void aLineIsTheSameWhereverTheBufferEnds(int length) {
        String start = "x".repeat(length);

        assertThat(TextFile.of("file", start + "é\u00a0\u200by\r\n\rlast\t1"))
                .containsExactly(
                        new TextLine("file", 1, start + "é y", true),
                        new TextLine("file", 2, "", true),
                        new TextLine("file", 3, "last\t1", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"é", "″", "δ", "−", "°", "±", "Ж", "弧", "א", "ก", "🔭"})
    void oneCharacterOfUtf8AmongNumbersIsReadAsItWasWritten(String sign) {
        String text = "id,x,y\n" + sign + "1.1,2.5,3.5\n";

        assertThat(TextFile.decoded("file", text.getBytes(StandardCharsets.UTF_8)))
                .containsExactlyElementsOf(TextFile.of("file", text));
    }

    @Test
    void utf16WithoutItsMarkIsRefusedWithTheWayOut() {
        TextFile file = TextFile.decoded("file", "id,x,y\n".getBytes(StandardCharsets.UTF_16LE));

        assertThatThrownBy(() -> file.stream().toList())
                .hasMessageContainingAll("line 1", "UTF-16", "save it as UTF-8");
    }

    @Test
    void aLineMayBeAsLongAsTheLimitAndNoLonger() {
        String longest = "x".repeat(CatalogLimit.LINE.most());

        assertThat(TextFile.of("file", "a\n" + longest + "\r\nb"))
                .extracting(TextLine::text)
                .containsExactly("a", longest, "b");
        assertThatThrownBy(() ->
                        TextFile.of("file", "a\n" + longest + "x\r\nb").stream().toList())
                .hasMessageContainingAll("line 2", "100,000 characters");
    }
}

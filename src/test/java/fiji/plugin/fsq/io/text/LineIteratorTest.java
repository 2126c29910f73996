package fiji.plugin.fsq.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineIteratorTest {
    /** The iterator reads 8,192 characters at a time. */
    @ParameterizedTest
    @ValueSource(ints = {0, 8186, 8187, 8188, 8189, 8190, 8191, 8192, 20_000})
    void aLineIsTheSameWhereverTheBufferEnds(int length) {
        String start = "x".repeat(length);

        assertThat(TextFile.of("file", start + "é\u00a0\u200by\r\n\rlast\t1"))
                .containsExactly(
                        new TextLine("file", 1, start + "é y", true),
                        new TextLine("file", 2, "", true),
                        new TextLine("file", 3, "last\t1", false));
    }
}

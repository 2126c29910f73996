package fiji.plugin.fsq.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.UsageException;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroOptionsTest {
    @Test
    void readsImageJsOwnForms() {
        assertThat(MacroOptions.parse(
                        " center_x=1 x=2 path=[C:\\my data\\] name='a b' cut=[m.fits[1]] verbose empty= "))
                .containsExactly(
                        Map.entry("center_x", "1"),
                        Map.entry("x", "2"),
                        Map.entry("path", "C:\\my data\\"),
                        Map.entry("name", "a b"),
                        Map.entry("cut", "m.fits[1]"),
                        Map.entry("verbose", "true"),
                        Map.entry("empty", ""));
    }

    @Test
    void writesPlainTextAsImageJWould() {
        assertThat(MacroOptions.write(Map.of("a", "C:\\x.ims"))).isEqualTo("a=C:\\x.ims");
        assertThat(MacroOptions.write(Map.of("a", "a}; b"))).isEqualTo("a=[a}; b]");
        assertThat(MacroOptions.write(Map.of("a", "é ]"))).isEqualTo("a=%[%C3%A9 %5D]");
    }

    @Test
    void anyTextSurvivesAsPrintableAscii() {
        int[] alphabet = "ab []%'\"\\&=+;}\n\téδ😀2".codePoints().toArray();
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            int[] codes = random.ints(trial % 7, 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(codes, 0, codes.length);
            Map<String, String> texts = Map.of("first", text, "second", text);
            String written = MacroOptions.write(texts);
            assertThat(written).matches("[ -~]+");
            assertThat(MacroOptions.parse(written)).isEqualTo(texts);
        }
    }

    @Test
    void anAmpersandNamesAMacroVariable() {
        assertThat(MacroOptions.parse("catalog=&path", name -> Optional.of(name + " ]")))
                .containsExactly(Map.entry("catalog", "path ]"));
    }

    @ParameterizedTest
    @CsvSource({"a=[b c, no closing ]", "a=1 a=2, given twice", "a=%[100%], hexadecimal", "a=&b, no macro variable"})
    void aMalformedStringIsRefused(String options, String cause) {
        assertThatThrownBy(() -> MacroOptions.parse(options))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(cause);
    }
}

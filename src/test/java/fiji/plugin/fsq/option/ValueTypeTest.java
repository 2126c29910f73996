package fiji.plugin.fsq.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.UsageException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypeTest {
    private static final Option<Integer> COUNT = Option.of("count", "", "", ValueType.whole(1, 100));

    @ParameterizedTest
    @ValueSource(strings = {"12", " 12 ", "+12", "12.0"})
    void aWholeNumberMayComeFromAMacrosVariable(String text) {
        assertThat(COUNT.parse(text)).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.5", "0", "4294967308", "twelve", "1,0"})
    void anythingElseIsRefusedByName(String text) {
        assertThatThrownBy(() -> COUNT.parse(text))
                .hasMessage("count is \"" + text + "\", but must be a whole number from 1 to 100.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "5d", "0x10", "0,5"})
    void aNumberIsFiniteAndDecimal(String text) {
        assertThatThrownBy(() -> Option.of("step", "", "", ValueType.number()).parse(text))
                .isInstanceOf(UsageException.class);
    }
}

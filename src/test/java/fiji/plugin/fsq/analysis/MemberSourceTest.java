package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberSourceTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "picture | | true",
                "Picture, a.cat | a.cat | true",
                "a,b.cat,picture | a,b.cat | true",
                "a.cat+picture | a.cat | true",
                "picture.csv | picture.csv | false",
                "./picture | ./picture | false"
            })
    void theWordPictureCountsOnlyByItselfAtEitherEnd(String text, String list, boolean picture) {
        assertThat(CenterOptions.MEMBERS.parse(text))
                .isEqualTo(new MemberSource(Optional.ofNullable(list).map(Path::of), picture));
    }
}

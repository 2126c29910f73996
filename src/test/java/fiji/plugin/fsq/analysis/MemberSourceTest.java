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
                "auto | | AUTO",
                "None | | NONE",
                "./none | ./none | LIST",
                "picture | | PICTURE",
                "Picture, a.cat | a.cat | PICTURE",
                "a,b.cat,picture | a,b.cat | PICTURE",
                "a.cat+picture | a.cat | PICTURE",
                "picture.csv | picture.csv | LIST",
                "./picture | ./picture | LIST"
            })
    void aWordCountsOnlyByItselfAndPictureAlsoAtEitherEnd(String text, String list, MemberSource.Kind kind) {
        assertThat(CenterOptions.MEMBERS.parse(text))
                .isEqualTo(new MemberSource(kind, Optional.ofNullable(list).map(Path::of)));
    }
}

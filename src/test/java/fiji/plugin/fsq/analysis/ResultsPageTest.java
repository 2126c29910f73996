package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ResultsPageTest {
    @Test
    void theResultsPageExplainsEveryColumn() throws IOException {
        assertThat(Files.readString(Path.of("docs", "results.md")))
                .contains(ResultTable.columns().stream()
                        .map(column -> "`" + column + "`")
                        .toList());
    }
}

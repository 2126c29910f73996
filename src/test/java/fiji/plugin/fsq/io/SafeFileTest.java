package fiji.plugin.fsq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @Test
    void whatCannotTakeItsPlaceIsKeptUnderAnotherName(@TempDir Path folder) {
        Path results = folder.resolve("results.csv");
        // No file can replace a folder, just as none can replace one that Excel holds.
        assertThatThrownBy(() -> SafeFile.write(results, scratch -> {
                    Files.createDirectories(results.resolve("held"));
                    Files.writeString(scratch, "finished");
                }))
                .isInstanceOf(KeptAside.class)
                .hasMessageContainingAll("results.csv cannot be replaced", "Close it", "results.new1.csv");
        assertThat(folder.resolve("results.new1.csv")).hasContent("finished");
    }
}

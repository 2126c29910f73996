package fiji.plugin.fsq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
    @TempDir
    private Path folder;

    @Test
    void closingRemovesAFolderWithWhatWasNotDelivered() throws IOException {
        try (ScratchFolder scratch = ScratchFolder.in(folder)) {
            Files.createDirectory(scratch.path());
            Path done = Files.writeString(scratch.path().resolve("done"), "whole");
            Files.writeString(scratch.path().resolve("begun"), "ha");
            scratch.deliver(() -> Files.move(done, folder.resolve("done")));
        }

        assertThat(folder.toFile().list()).containsExactly("done");
    }

    @Test
    void nothingIsDeliveredOnceItIsRemoved() throws IOException {
        Path earlier = Files.writeString(folder.resolve("earlier"), "whole");
        ScratchFolder scratch = ScratchFolder.in(folder);
        scratch.close();

        assertThatThrownBy(() -> scratch.deliver(() -> Files.delete(earlier)))
                .isInstanceOf(CancellationException.class);
        assertThat(earlier).exists();
    }
}

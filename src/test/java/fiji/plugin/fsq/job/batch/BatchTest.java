package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @Test
    void cancelingLeavesTheEarlierResultsAndNoScratchFile(@TempDir Path out) throws IOException {
        Files.writeString(out.resolve("results.csv"), "earlier");
        OptionValues values =
                OptionValues.NONE.with(JobOptions.OUT, out.toString()).with(CenterOptions.SAVE, "table");
        AtomicInteger done = new AtomicInteger();
        Progress cancelsAfterTwo = (stage, fraction) -> {
            if (done.get() >= 2) {
                throw new CancellationException();
            }
        };
        List<Path> catalogs = Collections.nCopies(2000, Path.of("sample-images", "cluster.ims"));
        assertThatThrownBy(() -> Batch.run(catalogs, values, cancelsAfterTwo, item -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done).hasValueBetween(2, 1000);
        assertThat(out.toFile().list()).containsExactly("results.csv");
        assertThat(out.resolve("results.csv")).hasContent("earlier");
    }

    @Test
    void aFileThatCannotBeReplacedLeavesItsFolderAsItWasAndLosesNothing(@TempDir Path out) throws IOException {
        Function<String, Batch.Item> run = seed -> {
            List<Batch.Item> items = new ArrayList<>();
            Batch.run(
                    List.of(SampleFiles.SAMPLES.resolve("cluster.ims")),
                    CenterOptions.ALL
                            .parse(Map.of("method", "fsq", "save", "table,quads,regions", "seed", seed))
                            .with(JobOptions.OUT, '"' + out.toString() + '"'),
                    Progress.NONE,
                    items::add);
            return items.get(0);
        };
        run.apply("1");
        Path held = out.resolve("cluster_ims/center.reg");
        Files.delete(held);
        Files.createDirectory(held);

        assertThat(run.apply("2").problem()).contains("center.reg cannot be replaced", "cluster_ims.new1");
        assertThat(out.resolve("cluster_ims/settings.txt")).content().contains("seed=1");
        assertThat(out.resolve("cluster_ims/quads.csv")).isNotEmptyFile();
        assertThat(out.resolve("cluster_ims.new1/settings.txt")).content().contains("seed=2");
        assertThat(out.resolve("results.csv")).content().contains(",ok,");
    }
}

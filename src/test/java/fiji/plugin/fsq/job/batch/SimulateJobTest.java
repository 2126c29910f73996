package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.MasReader;
import fiji.plugin.fsq.io.catalog.MassMap;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.testing.SampleFiles;
import fiji.plugin.fsq.testing.Simulated;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateJobTest {
    @TempDir
    private Path folder;

    @Test
    void oneThreadAndAllCoresWriteTheSameBytes() throws Exception {
        String options = "count=3 quads=5 subhalos=8 noise=0.3 images=true";
        // A job in a pool that fills the cores keeps to its own thread.
        ExecutorService pool = Parallel.pool(Runtime.getRuntime().availableProcessors());
        try {
            pool.submit(() -> run(options, folder.resolve("one"))).get();
        } finally {
            pool.shutdown();
        }
        run(options, folder.resolve("all"));

        assertThat(names(folder.resolve("one"))).hasSize(16).contains("cluster_0003.png", "cluster_0001_sky.csv");
        for (String name : names(folder.resolve("one"))) {
            assertThat(folder.resolve("all").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("one").resolve(name));
        }
    }

    @Test
    void theImsFileSolvesTheLensEquationAndReadsBack() throws IOException {
        String outcome = run("quads=20", folder);
        assertThat(names(folder)).containsExactly("cluster.ims", "cluster.mas", "truth.csv");
        assertThat(outcome).contains("1 cluster", "0 had an image missing");
        assertThat(CatalogReader.read(folder.resolve("cluster.ims")).quadCount())
                .isEqualTo(20);
        MockCluster cluster = Simulated.cluster("quads=20");
        for (String line : Files.readAllLines(folder.resolve("cluster.ims"))) {
            double[] row = Stream.of(line.strip().split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double redshift = cluster.survey().sources().get((int) row[0] - 1).redshift();
            Point image = new Point(row[2], row[3]);
            LensField field = cluster.mass()
                    .lens()
                    .at(image)
                    .times(cluster.truth().plane().efficiency(redshift));
            assertThat(field.sourceOf(image).distanceTo(new Point(row[5], row[6])))
                    .isLessThan(1e-5);
            assertThat(row[4]).isCloseTo(field.magnification(), withinPercentage(0.01));
        }
    }

    @Test
    void theMassMapPeaksAtTheTrueCenter() {
        run("center=302,346 substructure=0", folder);
        MassMap map = MasReader.read(folder.resolve("cluster.mas"));
        int peak = IntStream.range(0, map.values().length)
                .boxed()
                .max(Comparator.comparing(i -> map.values()[i]))
                .orElseThrow();
        Point pixel = new Point(peak % map.width() + 1, Math.floorDiv(peak, map.width()) + 1);
        assertThat(pixel.distanceTo(map.toPixel().apply(new Point(302, 346)))).isLessThan(1e-9);
    }

    @Test
    void aCanceledRunLeavesTheEarlierFilesAsTheyWere() throws IOException {
        run("count=4", folder);
        List<String> names = names(folder);
        String first = Files.readString(folder.resolve("cluster_0001.ims"));
        Progress impatient = (stage, fraction) -> {
            if (fraction > 0) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> SimulateJob.run(Simulated.options("count=500 seed=2"), folder, impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(names(folder)).isEqualTo(names);
        assertThat(folder.resolve("cluster_0001.ims")).hasContent(first);
    }

    @Test
    void anEarlierRunsFilesGoAndThoseThatWereEditedAreKept() throws IOException {
        run("count=3", folder);
        Files.writeString(folder.resolve("cluster_0001.ims"), "edited");
        run("count=2", folder);
        assertThat(folder.resolve("cluster_0003.ims")).doesNotExist();
        assertThat(names(folder.resolve("files.earlier1"))).containsExactly("cluster_0001.ims");
        assertThat(folder.resolve("files.earlier1/cluster_0001.ims")).hasContent("edited");
        assertThat(CatalogFiles.in(List.of(folder), Optional.of("*.ims")).catalogs())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cluster.fits", "truth.csv"})
    void aUsersOwnFileIsNeverOverwritten(String name) throws IOException {
        Path own = Files.writeString(folder.resolve(name), "mine");
        assertThatThrownBy(() -> run("images=true", folder))
                .isInstanceOf(FsqException.class)
                .hasMessageContainingAll(name, "another folder");
        assertThatThrownBy(() -> run("", own))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("is a file, not a folder");
        assertThat(own).hasContent("mine");
    }

    private static String run(String options, Path outDir) {
        return SimulateJob.run(Simulated.options(options), outDir, Progress.NONE);
    }

    private static List<String> names(Path folder) {
        return Stream.of(SampleFiles.visibleIn(folder)).sorted().toList();
    }
}

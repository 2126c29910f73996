package fiji.plugin.fsq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The option settings. */
class RepeatedRunTest {
    @TempDir
    Path folder;

    private Path catalog;
    private Path saved;

    @BeforeEach
    void copyTheSample() throws IOException {
        catalog = Files.copy(SampleFiles.SAMPLES.resolve("cluster_sky.csv"), folder.resolve("my arcs.csv"));
        saved = folder.resolve("first/my_arcs_csv/settings.txt");
    }

    private Run center(String out, String options, Path... files) {
        Iterator<Path> next = List.of(files).iterator();
        return Run.of(Stream.concat(
                        Stream.of("center", "--out", folder.resolve(out).toString()),
                        Stream.of(options.split(" "))
                                .map(word -> "@".equals(word) ? next.next().toString() : word))
                .toArray(String[]::new));
    }

    private Map<Path, String> filesIn(String out) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(out))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.resolve(out).relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    /** One row, amid the images. */
    private Path list(String name, String label) throws IOException {
        Catalog read = CatalogReader.read(catalog);
        SkyPosition place = read.frame().sky().orElseThrow().toSky(Point.mean(read.positions()));
        return Files.writeString(
                folder.resolve(name), "id,ra,dec\n" + label + "," + place.raDeg() + "," + place.decDeg() + "\n");
    }

    @Test
    void aRunFromItsSettingsGivesTheSameBytes() throws IOException {
        Run first = center(
                "first",
                "@ --save table,quads --lens-redshift 0.4 --hubble 60 --omega-m 0.25 --halo-count 1 --peak-draws 100 --seed 7"
                        + " --exclude 1,2 --parts @",
                catalog,
                list("hand.csv", "halo"));
        Run second = center("second", "--save table,quads --settings @", saved);

        assertThat(List.of(first, second))
                .allSatisfy(run -> assertThat(run.exitCode()).as(run.err()).isZero());
        assertThat(saved).content().contains("parts=hand.csv", "hubble=60", "cosmology=[H0 60, Omega_m 0.25]");
        assertThat(filesIn("second")).isEqualTo(filesIn("first"));
    }

    @Test
    void optionsBesideItOverruleIt() {
        center("first", "@ --save quads --method fsq --seed 7 --exclude 1 --mark 1,2", catalog);

        center("second", "--save quads --settings @ --seed 8 --mark-sky 150.1,2.2", saved);

        assertThat(folder.resolve("second/my_arcs_csv/settings.txt"))
                .content()
                .contains("method=fsq", "seed=8", "exclude=1", "mark_sky=")
                .doesNotContain("mark=");
    }

    @Test
    void aMissingListIsNamedAndNoResultTakesItsPlace() throws IOException {
        Path targets = list("quads.csv", "SN");
        center("first", "@ --save quads --method fsq --targets @", catalog, targets);
        Files.delete(targets);

        Run second = center("second", "--settings @", saved);

        assertThat(saved.resolveSibling("quads.csv")).exists();
        assertThat(second.exitCode()).isNotZero();
        assertThat(second.err()).contains("settings.txt", "targets \"quads.csv\" was not found");
    }

    @Test
    void aWrongFileOrLineIsRefused() throws IOException {
        center("first", "@ --save quads --method fsq", catalog);
        Files.writeString(saved, Files.readString(saved).replace("\ncatalog=", "\nhubbel=70\ncatalog="));

        assertThat(center("second", "--settings @", saved).err()).contains("line 2", "Did you mean \"hubble\"");
        assertThat(center("second", "--settings @", catalog).err()).contains("no settings.txt of FSQ");
    }
}

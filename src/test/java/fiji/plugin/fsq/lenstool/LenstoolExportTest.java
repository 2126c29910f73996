package fiji.plugin.fsq.lenstool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.OutputKind;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.lenstool.LenstoolMisses;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LenstoolExportTest {
    private static final Path MERGER = SampleFiles.SAMPLES.resolve("merger.csv");
    private static final Settings HALOS =
            Settings.defaults().with("method", "halos").with("peak_draws", "100");

    @TempDir
    Path folder;

    private static Report analyzed(Catalog catalog) {
        return Analysis.run(catalog, HALOS);
    }

    /** In the pixels of a turned picture, with names that are no numbers, and one redshift that is photometric. */
    private static Catalog merger() {
        Catalog sample = CatalogReader.read(
                MERGER,
                HALOS.with(
                        "members",
                        SampleFiles.SAMPLES.resolve("merger_members.csv").toString()));
        return sample.withCluster(sample.cluster().withRedshift(OptionalDouble.of(0.4)))
                .withSystems(sample.systems().stream()
                        .map(system -> switch (system.name()) {
                            case "3" -> system.withRedshift(OptionalDouble.of(2.2), true);
                            case "12" -> system.withName("Arc 2.1");
                            default -> system;
                        })
                        .toList());
    }

    private ParFile read(String name) {
        return LenstoolMisses.read(folder.resolve(name));
    }

    private static Set<String> keywords(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+")[0])
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a2744/A2744_SLspec.par", "as1063/SMACS2248_HFF_NE.par", "smacs0723/input.par"})
    void aPublishedProjectIsExportedSoThatItMakesItsImages(String name) throws IOException {
        Catalog catalog = CatalogReader.read(Reference.path("lenstool/" + name));

        LenstoolExport.write(folder, analyzed(catalog), Progress.NONE);

        assertThat(LenstoolMisses.median(read("best.par"), catalog)).isLessThan(0.7);
        Set<String> published = new HashSet<>(keywords(Reference.path("lenstool/smacs0723/input.par")));
        published.addAll(keywords(Reference.path("lenstool/as1063/SMACS2248_HFF_NE.par")));
        assertThat(published)
                .containsAll(keywords(folder.resolve("input.par")))
                .containsAll(keywords(folder.resolve("best.par")));
    }

    @Test
    void theProjectReadsBackAndStatesItsOwnMiss() throws IOException {
        Catalog catalog = merger();

        String sentence = LenstoolExport.write(folder, analyzed(catalog), Progress.NONE);
        Catalog back = CatalogReader.read(folder.resolve("input.par"));

        assertThat(back.warnings()).isEmpty();
        assertThat(back.cluster().redshift()).hasValue(0.4);
        assertThat(back.cluster().members()).hasSameSizeAs(catalog.cluster().members());
        assertThat(back.cluster().importedHalos()).hasSize(2);
        assertThat(back.positions()).hasSameSizeAs(catalog.positions());
        Map<String, OptionalDouble> fitted = read("best.par")
                .modelRedshifts(back.systems().stream().map(ImageSystem::name).collect(Collectors.toSet()), false);
        Catalog withRedshifts = back.withSystems(back.systems().stream()
                .map(system -> system.withRedshift(fitted.getOrDefault(system.name(), system.redshift()), false))
                .toList());
        double miss = LenstoolMisses.median(read("best.par"), withRedshifts);
        assertThat(miss).isLessThan(0.7);
        assertThat(sentence)
                .contains("a median " + Text.significant(miss, 2) + " arcsec")
                .doesNotContain("says little");

        String input = Files.readString(folder.resolve("input.par"));
        assertThat(input)
                .containsPattern("z_m_limit \\d+ 3\\.0 3 2\\.200000 0\\.320000")
                .contains("System 12 is the catalog's Arc 2.1.");
        assertThat(Files.readString(folder.resolve("images.cat"))).containsPattern("(?m)^3\\.1 .* 0 0\\.0$");
        assertThat(assertLimitsHoldTheirStarts(input)).isGreaterThan(2 * 6);
    }

    @Test
    void aSingleGalaxysLimitsAreAsWideAsItsDrawsAsk() throws IOException {
        Report report = analyzed(merger());
        LenstoolExport.write(folder, report, Progress.NONE);
        MassModel model = report.halos().orElseThrow();
        String input = Files.readString(folder.resolve("input.par"));
        Matcher single = Pattern.compile(
                        "mag (\\S+)\\s+z_lens \\S+\\s+end\\s+limit.*\\s+cut_radius_kpc.*\\s+v_disp 1 (\\S+) (\\S+)")
                .matcher(input);
        assertThat(single.find()).isTrue();
        int member = model.members().stream()
                .map(each -> each.galaxy().magnitude())
                .toList()
                .indexOf(Numbers.parse(single.group(1)));
        // An isothermal sphere's dispersion is that of Lenstool times the root of 3/2.
        Interval drawn = Interval.of(Arrays.stream(model.draws().memberBs(member))
                .map(b -> model.plane().velocityDispersion(b) / Math.sqrt(1.5))
                .toArray());

        assertThat(Numbers.parse(single.group(2))).isLessThan(Math.max(0, drawn.value() - 3 * drawn.error()) + 0.5);
        assertThat(Numbers.parse(single.group(3))).isGreaterThan(drawn.value() + 3 * drawn.error() - 0.5);
    }

    /** Returns how many limits there are. */
    private static int assertLimitsHoldTheirStarts(String input) {
        Map<String, Double> starts = new HashMap<>();
        int count = 0;
        for (String[] words : input.lines().map(line -> line.strip().split(" ")).toList()) {
            if (words.length == 2 && Numbers.isNumber(words[1])) {
                starts.put(words[0], Numbers.parse(words[1]));
            } else if (words.length == 5 && starts.containsKey(words[0])) {
                assertThat(starts.get(words[0]))
                        .as(words[0])
                        .isStrictlyBetween(Numbers.parse(words[2]), Numbers.parse(words[3]));
                count++;
            }
        }
        return count;
    }

    @Test
    void whatLenstoolWroteOrAUserEditedIsNeverReplaced() throws IOException {
        Report report = analyzed(merger());
        LenstoolExport.write(folder, report, Progress.NONE);
        LenstoolExport.write(folder, report, Progress.NONE);
        Files.writeString(folder.resolve("best.par"), "#Chi2tot(dof=87): 150.0841\n");

        assertThatThrownBy(() -> LenstoolExport.write(folder, report, Progress.NONE))
                .hasMessageContainingAll("best.par", "does not replace");
        assertThat(folder.resolve("best.par")).content().startsWith("#Chi2tot");

        Files.delete(folder.resolve("best.par"));
        Path input = folder.resolve("input.par");
        Files.writeString(input, Files.readString(input).replace("forme -1", "forme 0"));
        assertThatThrownBy(() -> LenstoolExport.write(folder, report, Progress.NONE))
                .hasMessageContaining("input.par");
        assertThat(input).content().contains("forme 0");
    }

    @Test
    void theMissOfOneQuadIsSaidToMeanLittle() {
        Catalog catalog = merger();
        Catalog quad = catalog.withSystems(
                catalog.systems().stream().filter(ImageSystem::isQuad).limit(1).toList());

        assertThat(LenstoolExport.write(folder, analyzed(quad), Progress.NONE)).contains("says little");
    }

    @Test
    void withoutTheClustersRedshiftNothingIsWritten() {
        Catalog catalog = merger();
        Report report = analyzed(catalog.withCluster(catalog.cluster().withRedshift(OptionalDouble.empty())));

        assertThatThrownBy(() -> LenstoolExport.write(folder, report, Progress.NONE))
                .hasMessageContaining("lens_redshift");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void allLeavesTheProjectOutUnlessItIsNamedToo() {
        assertThat(Settings.defaults().saves(OutputKind.LENSTOOL)).isFalse();
        assertThat(Settings.defaults()
                        .with("save", "all,lenstool,range")
                        .values()
                        .get(CenterOptions.SAVE))
                .containsExactly(OutputKind.values());
    }
}

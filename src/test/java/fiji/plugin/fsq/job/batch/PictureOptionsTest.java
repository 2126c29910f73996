package fiji.plugin.fsq.job.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockHalo;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that look at the picture, on the merging sample with all its systems. */
class PictureOptionsTest {
    private static final Path CATALOG = Path.of("sample-images", "merger.csv");

    private static OptionValues values(String options) {
        return CenterOptions.ALL
                .and(OptionTable.of(JobOptions.IMAGE, JobOptions.OUT))
                .parse(MacroOptions.parse(options));
    }

    @Test
    void thePictureAddsToAListAndOffersWhatTheCatalogLacksWithoutFittingIt(@TempDir Path out) {
        List<Report> reports = new ArrayList<>();
        Batch.run(
                List.of(CATALOG),
                values(
                                "image=sample-images/merger.jpg members=sample-images/merger_members.csv,picture suggest method=halos peak_draws=100 save=model")
                        .with(JobOptions.OUT, out.toString()),
                Progress.NONE,
                item -> reports.add(item.report().orElseThrow()));

        List<Map<String, String>> members = Reference.rows(out.resolve("merger_csv/members.csv"));
        assertThat(members).filteredOn(row -> row.get("from").equals("list")).hasSize(30);
        for (MockHalo halo :
                MockCluster.simulate(SampleFiles.optionsOf("merger"), 0).truth().halos()) {
            assertThat(members)
                    .anyMatch(row ->
                            halo.center().distanceTo(new Point(Reference.number(row, "x"), Reference.number(row, "y")))
                                    < 2);
        }
        assertThat(Reference.rows(out.resolve("merger_csv/suggestions.csv")))
                .filteredOn(row -> row.get("convincing").equals("yes"))
                .extracting(row -> row.get("system"))
                .contains("4")
                .doesNotContain("");
        assertThat(reports.get(0).catalog().positions())
                .isEqualTo(CatalogReader.read(CATALOG).positions());
        assertThat(reports.get(0).verdictText().remarks()).anyMatch(line -> line.contains("and 0 new systems"));
    }

    @ParameterizedTest
    @CsvSource({
        "members=picture, members=picture needs the observation",
        "suggest, suggest needs the observation",
        "suggest method=fsq, suggest needs the halo fit"
    })
    void whatTheyLackIsNamed(String options, String message) {
        assertThatThrownBy(() ->
                        CenterJob.of(values(options), Progress.NONE).analyze(CATALOG, "merger.csv", Progress.NONE))
                .hasMessageContaining(message);
    }
}

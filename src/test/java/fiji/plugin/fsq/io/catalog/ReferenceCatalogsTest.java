package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceCatalogsTest {
    @Test
    void everyCatalogGivesItsCountsWithNoOptionsAndNoWarning() {
        List<Map<String, String>> rows = Reference.expected("catalogs");
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            Catalog catalog = read(row.get("file"));
            List<Integer> sizes = catalog.systems().stream()
                    .map(system -> system.images().size())
                    .toList();

            assertThat(List.of(
                            sizes.size(),
                            catalog.positions().size(),
                            Collections.frequency(sizes, 4),
                            Collections.frequency(sizes, 5)))
                    .as(row.get("file"))
                    .isEqualTo(Stream.of("systems", "images", "with4", "with5")
                            .map(row::get)
                            .map(Integer::valueOf)
                            .toList());
            assertThat(catalog.warnings()).as(row.get("file")).isEmpty();
            if (!row.get("ra_deg").isEmpty()) {
                SkyPosition center = new SkyPosition(Reference.number(row, "ra_deg"), Reference.number(row, "dec_deg"));
                assertThat(SkyPosition.mean(Catalogs.sky(catalog)).arcsecTo(center))
                        .isLessThan(30);
            }
        }
    }

    @Test
    void theTwinFilesOfAbell2744AgreeOnTheSky() {
        Catalogs.assertSameSky(
                Catalogs.sky(read("a2744_ref3_image.all")), Catalogs.sky(read("a2744_ref0_image.dat")), 0.001);
    }

    @Test
    void everyExportOfEveryCatalogReadsBack(@TempDir Path folder) {
        for (Map<String, String> row : Reference.expected("catalogs")) {
            for (ExportFormat format : ExportFormat.values()) {
                Catalogs.assertReadsBack(read(row.get("file")), format, folder);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ares", "A1689", "RXJ1347"})
    void theAuthorsListsAreInArrivalOrder(String cluster) {
        Catalog catalog = CatalogReader.read(Reference.path("clusters/images_quads_" + cluster + ".dat"));

        assertThat(catalog.systems())
                .hasSize(13)
                .allSatisfy(system -> assertThat(system.images())
                        .extracting(image -> image.order().orElse(0))
                        .containsExactly(1, 2, 3, 4));
    }

    @Test
    void aListSortedByImageNumberGivesNoOrder() {
        Catalog catalog = read("ares_multimages.txt");

        assertThat(Catalogs.images(catalog))
                .isNotEmpty()
                .allMatch(image -> image.order().isEmpty());
        assertThat(catalog.notes()).anyMatch(note -> note.contains("sorted by image number"));
    }

    @Test
    void delaysWithGapsAreNotTakenForArrivalTimes() {
        Catalog catalog = read("galaxy_quads.tsv");

        assertThat(catalog.quadCount()).isEqualTo(10);
        assertThat(Catalogs.images(catalog))
                .allMatch(image -> image.delay().isEmpty() && image.order().isPresent());
        assertThat(catalog.warnings()).singleElement().asString().contains("several lenses");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glafic_obs_point.dat", "a1689_SIMULATED_timedelays_grale.txt"})
    void completeDelaysAreKept(String file) {
        assertThat(Catalogs.images(read(file)))
                .isNotEmpty()
                .allMatch(image -> image.delay().isPresent());
    }

    private static Catalog read(String file) {
        return CatalogReader.read(Reference.path("catalogs").resolve(file));
    }
}

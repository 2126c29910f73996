package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.halo.measure.Halo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the docs promise of five clicked systems. */
class FewSystemsTest {
    /** In arcsec: the unseen miss on these same draws of a fit with no halo on a galaxy, by release 1.2.0. */
    private static final double WITHOUT_TIES = 2.381;

    @Test
    void theGalaxiesGuideTheHalosOfRealClusters() {
        Map<String, FewSystems> clusters = ModelValidation.WITH_MEMBERS.stream()
                .collect(Collectors.toMap(name -> name, name -> FewSystems.ofReal(name, true)));
        FewSystems all = FewSystems.pooled(List.copyOf(clusters.values()));
        FewSystems mergers = FewSystems.pooled(
                Stream.of("A2744", "MACS0416", "Ares").map(clusters::get).toList());

        assertThat(all.miss()).isLessThanOrEqualTo(0.65 * WITHOUT_TIES);
        assertThat(all.percentInside95()).isGreaterThanOrEqualTo(85);
        assertThat(mergers.percentCalled(false)).isLessThanOrEqualTo(10);
        assertThat(clusters.get("AS1063").percentCalled(true)).isLessThanOrEqualTo(10);
        assertThat(clusters.get("AS1063").percentQuoted()).isGreaterThanOrEqualTo(70);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bright_satellites=1", "interlopers=1"})
    void aBrightGalaxyWithoutAHaloMakesNoMerger(String options) {
        FewSystems singles = FewSystems.ofMocks(options, 20);

        assertThat(singles.percentCalled(true)).isLessThanOrEqualTo(10);
        assertThat(singles.percentQuoted()).isGreaterThanOrEqualTo(70);
    }

    @Test
    void aHaloThatOnlyTheLightPlacesSaysSoAndHasNoOffset() {
        RealHalos cluster = RealHalos.named("MACS0416");
        Catalog whole = cluster.catalog(cluster.withMembers());
        List<Report> reports = Stream.concat(
                        FiveSystems.draws(whole, 4, 1).stream().map(FiveSystems::analyze),
                        Stream.of(new FiveSystems(whole, List.of()).analyze()))
                .toList();
        List<String> placedBy = new ArrayList<>();
        for (Report report : reports) {
            Table halos = HaloTable.of(report);
            for (int row = 0; row < report.halos().orElseThrow().halos().size(); row++) {
                placedBy.add(halos.cell(row, "placed_by").text());
                if ("light".equals(halos.cell(row, "placed_by").text())) {
                    assertThat(halos.cell(row, "galaxy_offset")).isEqualTo(Cell.EMPTY);
                    assertThat(halos.cell(row, "quoted").text()).isEqualTo("no");
                    assertThat(report.verdictText().lines()).anyMatch(line -> line.contains("light places halo"));
                }
            }
        }

        assertThat(placedBy).contains("light");
        assertThat(reports.get(4).halos().orElseThrow().halos().subList(0, 2)).allMatch(Halo::isPlacedByImages);
    }
}

package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.table.ModelTable;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.Timed;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What measured delays do to a report. The true ones are those of the Fermat potential. */
class MeasuredDelaysTest {
    private static final OwnLens OWN = OwnLens.of(1, 12, 0.03);
    private static final Settings SETTINGS =
            Settings.defaults().with("method", "halos").with("peak_draws", "100");

    private static double number(Table table, int row, String column) {
        return Double.parseDouble(table.cell(row, column).text());
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 95})
    void theyGiveH0WithItsInterval(double hubble) {
        Report report = Analysis.run(OWN.timed(hubble, 2), SETTINGS);
        Table fit = ModelTable.FIT.of(report);

        assertThat(number(fit, 0, "h0")).isCloseTo(hubble, withinPercentage(4));
        assertThat(hubble).isBetween(number(fit, 0, "h0_low"), number(fit, 0, "h0_high"));
        assertThat(report.verdictText().lines())
                .anyMatch(line -> line.contains("H0 = "
                        + report.halos().orElseThrow().hubble().orElseThrow().text()));
        assertThat(report.warnings()).isEmpty();
    }

    /** A delay that the model alone knows only to months is known as well as it was measured, and no better. */
    @Test
    void theDrawsHaveTheMeasuredDelaysWithTheirErrors() {
        Report report = Analysis.run(OWN.timed(70, 2), SETTINGS);
        double[] days = OWN.arrivalDays(70);
        Table delays = ModelTable.DELAYS.of(report);
        Table samples = ModelTable.IMAGE_SAMPLES.of(report);
        int images = OWN.catalog().positions().size();
        double[] drawn = IntStream.range(0, 100)
                .mapToDouble(draw -> number(samples, draw * images + 1, "delay_days"))
                .toArray();

        assertThat(samples.rows()).hasSize(100 * images);
        assertThat(delays.rows())
                .hasSize(OWN.catalog().systems().stream()
                        .mapToInt(system ->
                                system.images().size() * (system.images().size() - 1) / 2)
                        .sum());
        assertThat(number(delays, 0, "measured_days")).isCloseTo(days[1] - days[0], within(0.01));
        assertThat(number(delays, 0, "delay_days")).isCloseTo(days[1] - days[0], within(2.0));
        assertThat(StatUtils.mean(drawn)).isCloseTo(days[1] - days[0], within(2.0));
        assertThat(Math.sqrt(StatUtils.variance(drawn))).isBetween(1.5, 2.5);
    }

    @Test
    void withH0HeldOneDelayHelpsToPredictAnother() {
        double[] days = OWN.arrivalDays(60);
        int last = days.length - 1;
        Settings held = SETTINGS.with("hubble", "60");
        Catalog timed = Timed.catalog(
                OWN.catalog(), "1", 0, place -> place == last - 1 ? days[place] - days[0] : Double.NaN, place -> 1);
        MassModel helped = Analysis.run(timed, held).halos().orElseThrow();
        MassModel alone = Analysis.run(OWN.catalog(), held).halos().orElseThrow();
        Function<MassModel, Interval> delay = model ->
                model.prediction("1").orElseThrow().listed().delay(last, 0).orElseThrow();

        assertThat(helped.hubble()).isEmpty();
        assertThat(delay.apply(helped).holds(days[last] - days[0])).isTrue();
        assertThat(delay.apply(helped).error())
                .isLessThan(0.8 * delay.apply(alone).error());
    }

    /** As for Refsdal: the first image to arrive was never seen, and so no delay can count from it. */
    @Test
    void anUnlistedImageIsTimedFromTheFirstListedOne() {
        double[] days = OWN.arrivalDays(70);
        List<ImageSystem> systems = new ArrayList<>(OWN.catalog().systems());
        systems.set(0, systems.get(0).withImages(systems.get(0).images().subList(1, days.length)));
        Table predicted = ModelTable.PREDICTED.of(Analysis.run(OWN.catalog().withSystems(systems), SETTINGS));

        assertThat(predicted.cell(0, "image").text()).isEmpty();
        assertThat(days[0] - days[1])
                .isBetween(
                        number(predicted, 0, "delay_after_listed_low_days"),
                        number(predicted, 0, "delay_after_listed_high_days"));
    }

    @Test
    void aDelayWithTheWrongSignIsNamedAndSpoilsNothing() {
        double[] days = OWN.arrivalDays(70);
        Report report = Analysis.run(
                Timed.catalog(
                        OWN.catalog(), "1", 0, place -> (place == 2 ? -1 : 1) * (days[place] - days[0]), place -> 2),
                SETTINGS);

        assertThat(report.warnings()).singleElement().asString().contains("contradict the measured delay of image 1.3");
        assertThat(report.halos().orElseThrow().hubble().orElseThrow().holds(70))
                .isTrue();
    }

    @Test
    void aLoneDelayThatIsContradictedGivesNoH0() {
        double[] days = OWN.arrivalDays(70);
        Report report = Analysis.run(
                Timed.catalog(
                        OWN.catalog(), "1", 0, place -> place == 2 ? days[0] - days[place] : Double.NaN, place -> 2),
                SETTINGS);

        assertThat(report.findings()).extracting(Finding::kind).contains(FindingKind.DOUBTED_DELAY);
        assertThat(report.halos().orElseThrow().hubble()).isEmpty();
    }

    @Test
    void delaysThatSayNothingOfH0AreSaidTo() {
        assertThat(Analysis.run(OWN.timed(70, 1e6), SETTINGS).findings())
                .extracting(Finding::kind)
                .contains(FindingKind.HUBBLE_UNBOUNDED);
    }

    @Test
    void withoutTheClustersRedshiftTheyAreSaidToBeUnused() {
        Report report = Analysis.run(OWN.timed(70, 2).withCluster(LensingCluster.UNKNOWN), SETTINGS);

        assertThat(report.findings()).extracting(Finding::kind).contains(FindingKind.DELAYS_UNUSED);
        assertThat(report.halos().orElseThrow().hubble()).isEmpty();
    }
}

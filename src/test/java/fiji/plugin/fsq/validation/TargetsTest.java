package fiji.plugin.fsq.validation;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that the docs promise, through the whole analysis and with the constants that ship. */
class TargetsTest {
    private static final Settings DEFAULTS =
            Settings.defaults().with("subset_count", "3").with("method", "fsq,potential");

    private record Found(Estimate estimate, ClusterPose truth) {
        ErrorEllipses ellipses() {
            return estimate.ellipses().orElseThrow();
        }
    }

    private static Map<Method, List<Found>> analyze(Population population, int quads, int draws) {
        return population.draws(quads, draws).parallelStream()
                .flatMap(draw -> Analysis.run(draw.catalog(), DEFAULTS).results().stream()
                        .map(result -> Map.entry(
                                result.method(), new Found(result.estimate().orElseThrow(), draw.truth()))))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static double percentInside(List<Found> found, Function<ErrorEllipses, Ellipse> level) {
        return Score.percent(found, one -> level.apply(one.ellipses()).contains(one.truth.center()));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 13, 300})
    void ellipsesHoldTheCentersOfStructuredClustersAsOftenAsTheyClaim(int quads) {
        assertThat(analyze(Population.reference("structured"), quads, 8))
                .containsOnlyKeys(Method.FSQ, Method.POTENTIAL)
                .allSatisfy((method, found) -> {
                    assertThat(percentInside(found, ErrorEllipses::at68))
                            .as(method.name())
                            .isBetween(58.0, 80.0);
                    assertThat(percentInside(found, ErrorEllipses::at95))
                            .as(method.name())
                            .isGreaterThanOrEqualTo(88);
                });
    }

    @ParameterizedTest
    @CsvSource({"structured, 7, 2.0", "smooth, 1.5, 0.6"})
    void thirteenQuadsGiveSmallEllipsesAndAGoodPotential(String kind, double fsqRadius, double potentialDistance) {
        Map<Method, List<Found>> found = analyze(Population.reference(kind), 13, 8);
        assertThat(Score.median(
                        found.get(Method.FSQ), one -> one.ellipses().at68().meanRadius()))
                .isLessThanOrEqualTo(fsqRadius);
        List<Found> potential = found.get(Method.POTENTIAL);
        assertThat(Score.median(potential, one -> one.estimate.center().distanceTo(one.truth.center())))
                .isLessThanOrEqualTo(potentialDistance);
        assertThat(Score.median(
                        potential,
                        one -> Math.abs(Axes.difference(one.estimate.axisRad().orElseThrow(), one.truth.axisRad()))))
                .isLessThanOrEqualTo(Math.toRadians(0.5));
        for (List<Found> ofOneMethod : found.values()) {
            assertThat(Score.median(
                            ofOneMethod,
                            one -> Math.abs(one.estimate.axisRatio().orElseThrow() - one.truth.axisRatio())))
                    .isLessThanOrEqualTo(0.03);
            assertThat(percentInside(ofOneMethod, ErrorEllipses::at68)).isGreaterThanOrEqualTo(60);
        }
    }

    @ParameterizedTest
    @CsvSource({"smooth, 4, 99", "smooth, 5, 99", "structured, 4, 93", "structured, 5, 93"})
    void arrivalOrderIsInferredFromShuffledImages(String kind, int images, double percent) {
        assertThat(OrderScore.of(Population.reference(kind).draws(13, 5), images)
                        .percentRight())
                .isGreaterThanOrEqualTo(percent);
    }

    @ParameterizedTest
    @CsvSource({"ares_multimages.txt, 2", "as1063_silver.cat, 2", "smacs0723_arcs.dat, 3", "sdssj1004_grale.txt, 1"})
    void thePotentialFitFindsThePublishedCenter(String file, double arcsec) {
        Report report = RealCenters.analyze(file, Settings.defaults());
        Point published = RealCenters.published(file, report.catalog().frame());
        assertThat(report.estimate(Method.POTENTIAL).orElseThrow().center().distanceTo(published))
                .isLessThan(arcsec);
    }

    @Test
    void knotsDoNotMakeSdssJ1004LookSmoothOrItsQuasarSuspect() {
        MethodResult fsq = RealCenters.analyze("sdssj1004_grale.txt", Settings.defaults())
                .results()
                .get(0);
        assertThat(fsq.structure()).isEmpty();
        assertThat(fsq.message()).contains("do not trust the ellipse").doesNotContain("pulls hardest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fsq", "potential", "fsq,potential"})
    void theQuadAroundTheSecondHaloOfAresIsFlagged(String methods) {
        Report report =
                RealCenters.analyze("ares_multimages.txt", Settings.defaults().with("method", methods));
        SystemResult nearest = Collections.min(
                report.systems().stream()
                        .filter(system -> system.system().isQuad())
                        .toList(),
                Comparator.comparingDouble(
                        system -> Point.mean(system.system().positions()).distanceTo(new Point(40, 40))));
        assertThat(nearest.flags()).contains(SystemFlag.STRAY);
        assertThat(report.results().get(0).message())
                .contains("exclude=" + nearest.system().name());
    }
}

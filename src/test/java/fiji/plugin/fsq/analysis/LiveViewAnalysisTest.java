package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.testing.ExactLens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveViewAnalysisTest {
    private static final Catalog THIRTEEN = ExactLens.OFF_CENTER.catalog(13, 0.5, 3);

    @ParameterizedTest
    @ValueSource(strings = {"calibrated", "subsets"})
    void itShowsWhatTheFullAnalysisFinds(String errors) {
        Settings settings = Settings.defaults().with("errors", errors);
        Report full = Analysis.run(THIRTEEN, settings);
        Report live = Analysis.runForLiveView(THIRTEEN, settings, Progress.NONE);

        assertThat(live.headline()).isPresent().isEqualTo(full.headline());
        assertThat(live.systems()).isEqualTo(full.systems());
        assertThat(live.estimate(Method.POTENTIAL).flatMap(Estimate::ellipses))
                .isPresent()
                .isEqualTo(full.estimate(Method.POTENTIAL).flatMap(Estimate::ellipses));
    }

    @Test
    void theSecondMethodGetsNoSubsetsWhileTheFirstHasACenter() {
        Report live = Analysis.runForLiveView(THIRTEEN, Settings.defaults(), Progress.NONE);

        assertThat(live.estimate(Method.POTENTIAL).orElseThrow().subsetCenters())
                .isEmpty();
    }

    @Test
    void withoutQuadsThePotentialIsTheHeadlineAndItsAxisHasAnError() {
        Catalog triples = THIRTEEN.withSystems(THIRTEEN.systems().stream()
                .map(system -> system.withImages(system.images().subList(0, 3)))
                .toList());

        MethodResult headline = Analysis.runForLiveView(triples, Settings.defaults(), Progress.NONE)
                .headline()
                .orElseThrow();

        assertThat(headline.method()).isEqualTo(Method.POTENTIAL);
        assertThat(headline.estimate().orElseThrow().axisErrorRad()).isPresent();
    }
}

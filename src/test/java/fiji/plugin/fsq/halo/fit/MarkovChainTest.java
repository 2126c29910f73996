package fiji.plugin.fsq.halo.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drawn lenses against a plain Metropolis chain through the same posterior, which assumes nothing of its shape. */
class MarkovChainTest {
    private static final int DRAWS = 2000;
    private static final int LINKS = 200_000;
    private static final int THINNING = 40;

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 8"})
    void theDrawsSpreadAsAChainDoes(int halos, int systems) {
        HaloFit fit = OwnLens.fit(OwnLens.of(halos, systems, 0.2).catalog());
        IntFunction<DrawnLens> draws = fit.posterior(1).drawsOfBestModel();
        List<LensModel> drawn =
                IntStream.range(0, DRAWS).mapToObj(draws).map(DrawnLens::model).toList();
        List<LensModel> chain = chain(Finishing.of(fit.best()));
        List<ToDoubleFunction<Clump>> measures =
                List.of(clump -> clump.peak().x(), clump -> clump.peak().y(), Clump::strength);
        assertThat(fit.halos()).hasSize(halos);
        SoftAssertions softly = new SoftAssertions();
        for (Clump halo : fit.halos()) {
            for (ToDoubleFunction<Clump> measure : measures) {
                Interval expected = interval(chain, halo, measure);
                Interval found = interval(drawn, halo, measure);
                // An interval that is a quarter too short, or half a σ off, still holds the truth 55% of the time.
                softly.assertThat(found.error()).isCloseTo(expected.error(), withinPercentage(25));
                softly.assertThat(found.value()).isCloseTo(expected.value(), within(expected.error() / 2));
            }
        }
        softly.assertAll();
    }

    private static Interval interval(List<LensModel> models, Clump halo, ToDoubleFunction<Clump> measure) {
        return Interval.of(models.stream().map(halo::with).mapToDouble(measure).toArray());
    }

    /** Laplace's approximation only shapes its proposals. */
    private static List<LensModel> chain(Mode mode) {
        Random random = new Random(1);
        Objective here = mode.objective();
        int count = here.parameterCount();
        List<LensModel> links = new ArrayList<>();
        for (int link = 0; link < LINKS; link++) {
            double length = random.nextDouble() * 2 / Math.sqrt(count);
            Objective next = here.movedBy(mode.parameterPrecision()
                    .unwhitenTransposed(DoubleStream.generate(() -> length * random.nextGaussian())
                            .limit(count)
                            .toArray()));
            if (Math.log(random.nextDouble()) < (here.cost() - next.cost()) / 2) {
                here = next;
            }
            if (link % THINNING == 0) {
                links.add(here.model());
            }
        }
        return links;
    }
}

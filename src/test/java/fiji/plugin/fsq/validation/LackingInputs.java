package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.simulation.MockCluster;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The halo fit on unseen mocks whose observer lacks the central galaxies, or the cluster's redshift. */
final class LackingInputs {
    private static final List<Double> REDSHIFTS = List.of(0.1, 0.2, 0.35, 0.6, 0.9, 1.3, 1.7, 0.15, 0.5, 0.75, 1.1);

    private LackingInputs() {}

    /** For each cluster, the largest offset that is stated of any halo, in σ. There is none in truth. */
    static List<Double> offsetsWithoutCentralGalaxies(long seed, int count) {
        return MockChecks.map(
                HaloCase.likeReal(seed, count, HaloValidation.WITH_MEMBERS),
                HaloCase::withoutCentralGalaxies,
                checks -> Stream.of(checks.model().halos().stream()
                        .mapToDouble(ModelValidation::offsetSigmas)
                        .max()
                        .orElseThrow()));
    }

    /** By the name of what was checked. */
    static Map<String, List<Check>> withoutLensRedshift(long seed, int count) {
        List<MockCluster> mocks = HaloCase.simulated(
                count,
                index -> Text.format(
                        "pixel_scale=0.2 seed=%d redshift=%s halos=%d systems=%d",
                        seed,
                        REDSHIFTS.get(index % REDSHIFTS.size()),
                        1 + index % 2,
                        List.of(5, 10, 20).get(index % 3)));
        return Check.byName(mocks.parallelStream().flatMap(mock -> {
            HaloCase given = HaloCase.of(mock).without(false, true);
            return given.analyze().halos().filter(MassModel::hasSourceRedshift).stream()
                    .map(model -> new MockChecks(mock, given, model))
                    .flatMap(checks -> Stream.concat(checks.peaks(), checks.drawn()));
        }));
    }

    static void print(long seed) {
        List<Double> offsets = offsetsWithoutCentralGalaxies(seed, 126);
        System.out.println(Text.format(
                "%nOf %d clusters whose list lacks the central galaxies, %.1f%% are called offset, at most by %.1f σ.",
                offsets.size(), Score.percent(offsets, sigmas -> sigmas > 2.45), Collections.max(offsets)));
        System.out.println("\n" + Check.HEADER);
        withoutLensRedshift(seed, 99)
                .values()
                .forEach(checks -> System.out.println(Check.row("no `lens_redshift`: ", checks)));
    }
}

package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.ModelOptions;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How much the ellipses and offsets of real clusters, with their members, depend on the seed. */
record SeedSpread(String cluster, double ofAxes, double ofOffsetSigmas) {
    static final List<String> CLUSTERS = List.of("A2744", "AS1063", "MACS0416", "SMACS0723");
    private static final int SEEDS = 8;

    /** The farthest that any `a68` or `a95` lies from its mean, as a share of that; and the same of an offset, in σ. */
    static SeedSpread of(String name) {
        RealHalos cluster = RealHalos.named(name);
        Settings settings = cluster.withMembers().with("method", "halos").with("peak_draws", "100");
        HaloFit fit = cluster.analyze(settings).halos().orElseThrow().fit();

        List<List<Halo>> runs = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> new ModelOptions(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        true,
                        OptionalInt.empty(),
                        seed,
                        Optional.empty()))
                .map(options -> MassModel.of(fit, options).halos())
                .toList();
        double ofAxes = 0;
        double ofOffsets = 0;
        for (int index = 0; index < runs.get(0).size(); index++) {
            int place = index;
            List<Halo> halos = runs.stream().map(run -> run.get(place)).toList();
            for (Function<ErrorEllipses, Ellipse> level :
                    List.<Function<ErrorEllipses, Ellipse>>of(ErrorEllipses::at68, ErrorEllipses::at95)) {
                DoubleSummaryStatistics axes = halos.stream()
                        .mapToDouble(halo ->
                                level.apply(halo.ellipses().orElseThrow()).a())
                        .summaryStatistics();
                ofAxes = Math.max(ofAxes, farthest(axes) / axes.getAverage());
            }
            ofOffsets = Math.max(
                    ofOffsets,
                    farthest(halos.stream()
                            .mapToDouble(ModelValidation::offsetSigmas)
                            .summaryStatistics()));
        }
        return new SeedSpread(name, ofAxes, ofOffsets);
    }

    private static double farthest(DoubleSummaryStatistics values) {
        return Math.max(values.getMax() - values.getAverage(), values.getAverage() - values.getMin());
    }

    static void print() {
        System.out.println("\n| cluster | `a68` and `a95`, over 8 seeds | offsets, σ |\n| --- | --: | --: |");
        CLUSTERS.stream()
                .map(SeedSpread::of)
                .forEach(spread -> System.out.println(Text.format(
                        "| %s | %.1f%% | %.2f |", spread.cluster, 100 * spread.ofAxes, spread.ofOffsetSigmas)));
    }
}

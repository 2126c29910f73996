package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Verdict;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.simulation.MockCluster;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The halo fit from five systems of each of a kind of cluster. */
record FewSystems(String name, List<Fitted> fits) {
    static final int DRAWS = 12;

    /** No constant was chosen on the draws of this seed. */
    static final long UNSEEN_SEED = 21;

    /** One draw's unseen miss, and for each unseen image whether it lies inside its 95% ellipse. */
    record Fitted(double miss, List<Boolean> inside95, Verdict verdict) {}

    static FewSystems ofReal(String name, boolean members) {
        RealHalos cluster = RealHalos.named(name);
        Catalog read = cluster.catalog(members ? cluster.withMembers() : cluster.settings());
        Catalog whole = read.withCluster(
                read.cluster().withRedshift(OptionalDouble.of(Double.parseDouble(cluster.cell("lens_redshift")))));
        return of(name, FiveSystems.draws(whole, DRAWS, UNSEEN_SEED));
    }

    /** One draw of each of so many mocks, whose central galaxies lie 0″, 0.8″ and 1.6″ off their halos in turn. */
    static FewSystems ofMocks(String options, int count) {
        List<MockCluster> mocks = HaloCase.simulated(
                count,
                index -> Text.format(
                        "pixel_scale=0.2 systems=20 nearest_source=0.3 galaxy_offset=%d seed=%d %s",
                        4 * (index % 3), UNSEEN_SEED, options));
        return of(
                "`" + options + "`",
                mocks.stream()
                        .flatMap(mock -> FiveSystems.draws(HaloCase.of(mock).catalog(), 1, UNSEEN_SEED).stream())
                        .toList());
    }

    private static FewSystems of(String name, List<FiveSystems> draws) {
        return new FewSystems(
                name,
                draws.parallelStream()
                        .map(draw -> {
                            Report report = draw.analyze();
                            MassModel model = report.halos().orElseThrow();
                            return new Fitted(draw.miss(model), draw.inside95(model), report.verdict());
                        })
                        .toList());
    }

    static FewSystems pooled(List<FewSystems> kinds) {
        return new FewSystems(
                "all", kinds.stream().flatMap(kind -> kind.fits.stream()).toList());
    }

    /** The geometric mean over the draws, in arcsec. */
    double miss() {
        return StatUtils.geometricMean(fits.stream().mapToDouble(Fitted::miss).toArray());
    }

    double percentInside95() {
        return Score.percent(fits.stream().flatMap(fit -> fit.inside95.stream()).toList(), Boolean::booleanValue);
    }

    double percentCalled(boolean merging) {
        return Score.percent(fits, fit -> fit.verdict.state().merging().equals(Optional.of(merging)));
    }

    double percentQuoted() {
        return Score.percent(fits, fit -> fit.verdict.safe().isPresent());
    }

    String row() {
        return Text.format(
                "| %s | %d | %.2f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |",
                name,
                fits.size(),
                miss(),
                percentInside95(),
                percentCalled(false),
                percentCalled(true),
                percentQuoted());
    }

    static void print() {
        System.out.println("""

                | five systems of | draws | unseen miss, ″ | in 95% | called single | called merging | a center to quote |
                | --- | --: | --: | --: | --: | --: | --: |""");
        List<FewSystems> real = ModelValidation.WITH_MEMBERS.stream()
                .map(name -> ofReal(name, true))
                .toList();
        real.forEach(kind -> System.out.println(kind.row()));
        System.out.println(pooled(real).row());
        System.out.println(pooled(ModelValidation.WITH_MEMBERS.stream()
                        .map(name -> ofReal(name, false))
                        .toList())
                .row()
                .replace("all", "all, without members"));
        Stream.of("halos=1", "bright_satellites=1", "interlopers=1", "halos=2")
                .forEach(options -> System.out.println(ofMocks(options, 48).row()));
    }
}

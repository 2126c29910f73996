package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import java.util.List;
import java.util.Optional;

/** Whether the member galaxies help. Wrong ones, or wrong magnitudes, can make a model worse than none. */
public final class MemberEvidence {
    /** In −2 ln evidence: odds of 20 to 1, which Kass and Raftery (1995) call strong. */
    private static final double STRONG = 6;

    /** Members that beat a quick refit by this much would also beat a whole search, which is then spared. */
    private static final double DECISIVE = 30;

    private MemberEvidence() {}

    /** It fits the same systems again without the members, and compares the evidence. */
    public static Optional<Finding> against(
            HaloFit fit, HaloFitter fitter, Catalog catalog, List<ImageSystem> systems, Progress progress) {
        if (catalog.cluster().members().isEmpty()) {
            return Optional.empty();
        }
        Catalog bare = catalog.withCluster(catalog.cluster().withMembers(List.of()));
        double excess = excessOver(fitter.refit(fit, bare, systems), fit);
        if (excess > -DECISIVE) {
            excess = Math.max(excess, excessOver(fitter.fit(bare, systems, progress), fit));
        }
        if (excess <= 0) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        excess > STRONG ? FindingKind.MEMBERS_HARM : FindingKind.MEMBERS_DO_NOT_HELP,
                        Text.significant(excess / 2, 2))
                .by(Method.HALOS));
    }

    private static double excessOver(Optional<HaloFit> without, HaloFit with) {
        return with.best().evidenceCost() - without.orElseThrow().best().evidenceCost();
    }
}

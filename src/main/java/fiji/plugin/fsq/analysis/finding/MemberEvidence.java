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

    private MemberEvidence() {}

    /** It fits the same systems again without the members, and compares the evidence. */
    public static Optional<Finding> against(
            HaloFit fit, HaloFitter fitter, Catalog catalog, List<ImageSystem> systems, Progress progress) {
        if (catalog.cluster().members().isEmpty()) {
            return Optional.empty();
        }
        Catalog bare = catalog.withCluster(catalog.cluster().withMembers(List.of()));
        // A quick refit would not do: from a model that bad members have bent, it stays worse than they are.
        HaloFit without = fitter.fit(bare, systems, progress).orElseThrow();
        double excess = fit.best().evidenceCost() - without.best().evidenceCost();
        if (excess <= 0) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        excess > STRONG ? FindingKind.MEMBERS_HARM : FindingKind.MEMBERS_DO_NOT_HELP,
                        Text.significant(excess / 2, 2))
                .by(Method.HALOS));
    }
}

package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.Optional;

/** The same systems, fitted with and without the member galaxies. */
record MemberEvidence(HaloFit with, HaloFit without) {
    /** By how much ln evidence is higher with them. */
    double logGain() {
        return (without.evidenceCost() - with.evidenceCost()) / 2;
    }

    /** Wrong members, or wrong magnitudes, can make a model worse than none. */
    Optional<Finding> finding() {
        double excess = -2 * logGain();
        if (excess <= 0) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        excess > Thresholds.HARMFUL_MEMBERS_COST
                                ? FindingKind.MEMBERS_HARM
                                : FindingKind.MEMBERS_DO_NOT_HELP,
                        Text.significant(excess / 2, 2))
                .by(Method.HALOS));
    }

    /** A few images cannot tell a second halo from its central galaxy, once the fit makes all members heavy. */
    boolean mayHideSecondHalo() {
        return with.constraints() <= Thresholds.FEW_CONSTRAINTS && without.hasSecondHalo();
    }
}

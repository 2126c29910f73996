package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.List;
import java.util.Optional;

/**
 * What came of one method, before the diagnostics that compare systems and methods.
 *
 * @param fit that of a method with one center
 * @param model that of a method which models the mass
 * @param state what this method can say of the number of halos
 */
record MethodOutcome(
        Method method,
        Optional<CenterFit> fit,
        Optional<Estimate> estimate,
        int systemsUsed,
        List<Finding> findings,
        Optional<MassModel> model,
        ClusterState state) {
    static MethodOutcome lacking(Method method, FindingKind reason) {
        return lacking(method, reason, ClusterState.UNCHECKED);
    }

    static MethodOutcome lacking(Method method, FindingKind reason, ClusterState state) {
        return new MethodOutcome(
                method,
                Optional.empty(),
                Optional.empty(),
                0,
                List.of(Finding.of(reason).by(method)),
                Optional.empty(),
                state);
    }
}

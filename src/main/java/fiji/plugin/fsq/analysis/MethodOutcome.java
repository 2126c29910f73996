package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.Method;
import java.util.List;
import java.util.Optional;

/** What came of one method, before the diagnostics that compare systems and methods. */
record MethodOutcome(Method method, Optional<CenterFit> fit, Optional<Estimate> estimate, List<Finding> findings) {
    static MethodOutcome lacking(Method method, FindingKind reason) {
        return new MethodOutcome(
                method,
                Optional.empty(),
                Optional.empty(),
                List.of(Finding.of(reason).by(method)));
    }
}

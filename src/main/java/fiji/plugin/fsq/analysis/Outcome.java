package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.Fit;
import fiji.plugin.fsq.center.Method;
import java.util.List;
import java.util.Optional;

/** What came of one method, before the diagnostics that compare systems and methods. */
record Outcome(
        Method method, Optional<Fit> fit, Optional<Estimate> estimate, List<String> warnings, List<String> notes) {
    static Outcome lacking(Method method, String reason) {
        return new Outcome(method, Optional.empty(), Optional.empty(), List.of(reason), List.of());
    }
}

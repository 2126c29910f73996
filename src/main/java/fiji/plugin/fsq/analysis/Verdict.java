package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.List;
import java.util.Optional;

/**
 * What a report concludes. It is decided here once, and {@link VerdictText} puts it in words.
 *
 * @param quoted the result that goes first: the one to quote, unless the state says that none is safe
 */
public record Verdict(ClusterState state, Optional<MethodResult> quoted) {
    /** The FSQ where it is sound and precise enough, or else the halo fit, or else the first center. */
    static Verdict of(ClusterState state, List<MethodResult> results) {
        List<MethodResult> found =
                results.stream().filter(result -> result.estimate().isPresent()).toList();
        Optional<MethodResult> modeled = found.stream()
                .filter(result -> !result.method().assumesOneCenter())
                .findFirst();
        if (modeled.isEmpty()) {
            return new Verdict(state, found.stream().findFirst());
        }
        double largest = Math.max(
                isHeldInPlace(modeled.get())
                        ? Double.MAX_VALUE
                        : Thresholds.WORTH_OF_NO_MODEL * ellipseRadius(modeled.get()),
                Thresholds.PRECISE_ENOUGH
                        * modeled.get().estimate().orElseThrow().einsteinRadius());
        return new Verdict(
                state,
                found.stream()
                        .filter(result -> result.method() == Method.FSQ
                                && result.status() == Status.OK
                                && ellipseRadius(result) <= largest)
                        .findFirst()
                        .or(() -> modeled));
    }

    public boolean isMerging() {
        return state.merging().orElse(false);
    }

    /** The quoted result, unless the state says that no center is safe to quote, or the images do not place it. */
    public Optional<MethodResult> safe() {
        return quoted.filter(result -> state.hasSafeCenter() && !isHeldInPlace(result));
    }

    /** Whether this is the result to quote. */
    public boolean quotes(MethodResult result) {
        return safe().filter(result::equals).isPresent();
    }

    /** Whether a galaxy or the user places the main halo, and not the images. */
    static boolean isHeldInPlace(MethodResult result) {
        return result.findings().stream().anyMatch(finding -> finding.kind() == FindingKind.MAIN_HALO_HELD);
    }

    /** Whether the answer is the halo fit's halos. */
    public boolean quotesHalos() {
        return safe().filter(result -> !result.method().assumesOneCenter()).isPresent();
    }

    private static double ellipseRadius(MethodResult result) {
        return result.estimate()
                .flatMap(Estimate::ellipses)
                .map(errors -> errors.at68().meanRadius())
                .orElse(Double.POSITIVE_INFINITY);
    }
}

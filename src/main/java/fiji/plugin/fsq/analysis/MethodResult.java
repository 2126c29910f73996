package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.StructureRank;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one method found, or why it found nothing.
 *
 * @param systemsUsed 0 if it found nothing
 * @param structure δ's place among mock clusters, for an FSQ fit
 */
public record MethodResult(
        Method method,
        Status status,
        Optional<Estimate> estimate,
        int systemsUsed,
        Optional<StructureRank> structure,
        List<Finding> findings) {
    public MethodResult {
        findings = List.copyOf(findings);
    }

    public List<String> warnings() {
        return findings.stream().filter(Finding::isWarning).map(Finding::text).toList();
    }

    public List<String> notes() {
        return findings.stream()
                .filter(finding -> !finding.isWarning())
                .map(Finding::text)
                .toList();
    }

    /** The warnings, then the notes. */
    public String message() {
        return Stream.concat(warnings().stream(), notes().stream()).collect(Collectors.joining(" "));
    }
}

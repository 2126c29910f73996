package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.StructureRank;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one method found, or why it found nothing.
 *
 * @param structure δ's place among mock clusters, for an FSQ fit
 * @param warnings sentences that the user should act on
 * @param notes sentences that only inform
 */
public record MethodResult(
        Method method,
        Status status,
        Optional<Estimate> estimate,
        Optional<StructureRank> structure,
        List<String> warnings,
        List<String> notes) {
    public MethodResult {
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** The warnings, then the notes. */
    public String message() {
        return Stream.concat(warnings.stream(), notes.stream()).collect(Collectors.joining(" "));
    }
}

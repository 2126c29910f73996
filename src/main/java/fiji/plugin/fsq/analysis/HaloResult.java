package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.halo.HaloFit;
import java.util.List;
import java.util.Optional;

/**
 * What the halo fit found.
 *
 * @param halos the main one first
 * @param merging empty if the data cannot tell
 */
public record HaloResult(HaloFit fit, List<HaloEstimate> halos, Optional<Boolean> merging) {
    public HaloResult {
        halos = List.copyOf(halos);
    }

    public boolean isMerging() {
        return merging.orElse(false);
    }
}

package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.center.QuadAngles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the analysis made of one system.
 *
 * @param used false if it is switched off, excluded or degenerate
 * @param quad its quad, if it has one and is used
 * @param angles the quad's angles about the headline center, if there is one
 * @param pull how far the FSQ center moves when this quad is left out, in catalog units
 */
public record SystemResult(
        ImageSystem system,
        boolean used,
        Optional<OrderedQuad> quad,
        Optional<QuadAngles> angles,
        OptionalDouble pull,
        List<SystemFlag> flags) {
    public SystemResult {
        flags = List.copyOf(flags);
    }
}

package fiji.plugin.fsq.simulation;

import java.util.List;

/**
 * The quads found behind a cluster.
 *
 * @param sources how many sources were solved to find them
 * @param misses how many of those were left out because the solver could not account for all their images
 */
public record FoundQuads(List<MockQuad> quads, int sources, int misses) {
    public FoundQuads {
        quads = List.copyOf(quads);
    }
}

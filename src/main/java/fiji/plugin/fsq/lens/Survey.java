package fiji.plugin.fsq.lens;

import java.util.List;

/**
 * The quads found behind a cluster.
 *
 * @param sources how many sources were solved to find them
 * @param misses how many of those were left out because the solver could not account for all their images
 */
public record Survey(List<MockQuad> quads, int sources, int misses) {
    public Survey {
        quads = List.copyOf(quads);
    }
}

package fiji.plugin.fsq.simulation;

import java.util.List;

/**
 * The sources found behind a cluster.
 *
 * @param solved how many were solved to find them
 * @param misses how many of those were left out because the solver could not account for all their images
 */
public record FoundSources(List<MockSource> sources, int solved, int misses) {
    public FoundSources {
        sources = List.copyOf(sources);
    }
}

package fiji.plugin.fsq.catalog;

import java.util.List;

/**
 * A system's quad, with how its arrival order was found.
 *
 * @param ranks for each image of the system, its place in arrival time from 1; a dropped central image has 5
 * @param doubtful whether the positions hardly decide an inferred order, or contradict a stated one
 */
public record OrderedQuad(Quad quad, List<Integer> ranks, Basis basis, boolean doubtful) {
    /** Where an order comes from. */
    public enum Basis {
        GIVEN,
        DELAYS,
        PARITIES,
        INFERRED
    }

    public OrderedQuad {
        ranks = List.copyOf(ranks);
    }
}

package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.List;
import java.util.Optional;

/**
 * A missing image of a listed system, or a whole new system.
 *
 * @param system the listed one; empty for a new one
 * @param place which of a listed system's missing images it would be, from 0
 * @param positions in the catalog's frame; one for a missing image
 * @param redshift the model's for the source; empty if its system has one of its own, or if no system has
 * @param score see {@link #SCORE_MEANING}
 */
public record Suggestion(
        Optional<String> system, int place, List<Point> positions, Optional<Interval> redshift, double score) {
    public static final String SCORE_MEANING =
            "The score is log10 of how much likelier the places, colors, surface brightnesses and shapes are"
                    + " for images of one galaxy than for unrelated sources. A new system is convincing from 3, and a missing image from 1.";

    /** Thousands of new systems are tried, so chance alone gives some a high score. */
    private static final double CONVINCING_SYSTEM = 3;

    private static final double CONVINCING_IMAGE = 1;

    public Suggestion {
        positions = List.copyOf(positions);
    }

    public boolean isConvincing() {
        return score >= (system.isPresent() ? CONVINCING_IMAGE : CONVINCING_SYSTEM);
    }
}

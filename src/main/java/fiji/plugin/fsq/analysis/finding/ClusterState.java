package fiji.plugin.fsq.analysis.finding;

import java.util.Optional;

/** What the images say of the number of halos. */
public enum ClusterState {
    /** No mass model was fitted. */
    UNCHECKED,
    /** The images are too few to check even one halo. */
    UNDECIDED,
    /** A second halo shows only with the excluded systems, or with {@code halo_count=auto}. */
    HIDDEN_HALO,
    SINGLE,
    /** One halo, made of two clumps that lie too close to be told apart. */
    LOPSIDED,
    MERGING;

    /** Empty if the data cannot tell. */
    public Optional<Boolean> merging() {
        return switch (this) {
            case UNCHECKED, UNDECIDED, HIDDEN_HALO -> Optional.empty();
            case SINGLE, LOPSIDED -> Optional.of(false);
            case MERGING -> Optional.of(true);
        };
    }

    /** Why no method that assumes one center can be trusted, if none can. */
    Optional<Finding> againstOneCenter() {
        return switch (this) {
            case UNCHECKED, UNDECIDED, SINGLE -> Optional.empty();
            case HIDDEN_HALO -> Optional.of(Finding.of(FindingKind.HIDDEN_SECOND_HALO));
            case LOPSIDED -> Optional.of(Finding.of(FindingKind.LOPSIDED));
            case MERGING -> Optional.of(Finding.of(FindingKind.ASSUMES_ONE_CENTER));
        };
    }
}

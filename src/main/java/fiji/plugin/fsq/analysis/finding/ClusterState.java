package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.Optional;

/** What the images say of the number of halos. */
public enum ClusterState {
    /** No mass model was fitted. */
    UNCHECKED,
    /** The images are too few to check even one halo. */
    UNDECIDED,
    /** One halo fits, but the systems lie in groups that are far apart. */
    GROUPS_APART,
    /** One halo fits, but two fit about as well, or the members may stand in for the second. */
    SECOND_HALO_OPEN,
    /** A second halo shows only with the excluded systems, or with {@code halo_count=auto}. */
    HIDDEN_HALO,
    SINGLE,
    /** One halo fits, and the images would have shown a second at most places near it, but not at all. */
    PROBABLY_SINGLE,
    /** One halo, made of two clumps that lie too close to be told apart. */
    LOPSIDED,
    /** A second bright galaxy may have a halo, which the images neither show nor rule out. The fit allows for it. */
    SECOND_GALAXY_OPEN,
    /** The lens needs a second strong clump, but only one halo has a center that the images fix. */
    MAY_BE_MERGING,
    MERGING;

    /** "One halo" is said only where the images could have shown a second. */
    public static ClusterState of(HaloFit fit) {
        if (fit.hasSecondHalo()) {
            return MERGING;
        }
        if (fit.hasGroupsApart()) {
            return GROUPS_APART;
        }
        if (!fit.canTellHalosApart()) {
            return UNDECIDED;
        }
        if (fit.assumesSecondHalo()) {
            return SECOND_GALAXY_OPEN;
        }
        if (fit.isLopsided()) {
            return LOPSIDED;
        }
        double hidden = fit.hiddenShare();
        if (hidden > Thresholds.MUCH_HIDDEN_SHARE || fit.hasRivalWithSecondHalo()) {
            return SECOND_HALO_OPEN;
        }
        return hidden > Thresholds.SOME_HIDDEN_SHARE ? PROBABLY_SINGLE : SINGLE;
    }

    /** Empty if the data cannot tell. */
    public Optional<Boolean> merging() {
        return switch (this) {
            case UNCHECKED,
                    UNDECIDED,
                    GROUPS_APART,
                    SECOND_HALO_OPEN,
                    HIDDEN_HALO,
                    SECOND_GALAXY_OPEN,
                    PROBABLY_SINGLE,
                    MAY_BE_MERGING -> Optional.empty();
            case SINGLE, LOPSIDED -> Optional.of(false);
            case MERGING -> Optional.of(true);
        };
    }

    /** Whether a center can be quoted, be it only one of several. */
    public boolean hasSafeCenter() {
        return this != UNDECIDED && this != GROUPS_APART && this != SECOND_HALO_OPEN && this != HIDDEN_HALO;
    }

    /** Whether the fit has found mass that a single center leaves out, so that no system is to blame for missing that center. */
    public boolean showsSecondClump() {
        return this == HIDDEN_HALO || this == LOPSIDED || this == MAY_BE_MERGING || this == MERGING;
    }

    /** Why no method that assumes one center can be trusted, if none can. */
    public Optional<Finding> againstOneCenter() {
        return switch (this) {
            case UNCHECKED, UNDECIDED, SINGLE, PROBABLY_SINGLE -> Optional.empty();
            case GROUPS_APART -> Optional.of(Finding.of(FindingKind.GROUPS_APART));
            case SECOND_HALO_OPEN, SECOND_GALAXY_OPEN -> Optional.of(Finding.of(FindingKind.SECOND_HALO_OPEN));
            case HIDDEN_HALO -> Optional.of(Finding.of(FindingKind.HIDDEN_SECOND_HALO));
            case LOPSIDED -> Optional.of(Finding.of(FindingKind.LOPSIDED));
            case MAY_BE_MERGING, MERGING -> Optional.of(Finding.of(FindingKind.ASSUMES_ONE_CENTER));
        };
    }
}

package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.Thresholds;

/** What fixes a halo's center. */
public enum PlacedBy {
    IMAGES,
    /** The images alone do not, and a bright galaxy holds it. */
    LIGHT,
    /** They do not outweigh the place that the user gave. */
    USER;

    /** Given the longer semi-axis of its 68% ellipse, in the fit's unit. */
    static PlacedBy of(Clump clump, double a68) {
        Anchor anchor = clump.components().get(0).anchor();
        if (!anchor.given()) {
            return clump.tie().holdsCenter() ? LIGHT : IMAGES;
        }
        return clump.tie() == Anchor.Tie.PLACE
                        && a68 < Thresholds.GIVEN_ERROR_SHARE * anchor.x().slopeAt(0)
                ? IMAGES
                : USER;
    }
}

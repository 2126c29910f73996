package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.halo.model.Clump;

/** What fixes a halo's center. */
public enum PlacedBy {
    IMAGES,
    /** The images alone do not, and a bright galaxy holds it. */
    LIGHT,
    /** They do not outweigh the place that the user gave. */
    USER;

    static PlacedBy of(Clump clump) {
        if (!clump.tie().holdsCenter()) {
            return IMAGES;
        }
        return clump.components().get(0).anchor().given() ? USER : LIGHT;
    }
}

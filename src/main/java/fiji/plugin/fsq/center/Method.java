package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.ImageSystem;
import java.util.List;

/** The estimators of the center. */
public enum Method {
    /** The minimum of δ: the quads' angles against the Fundamental Surface. */
    FSQ,
    /** A fit of an elliptical potential to all systems of three or more images. */
    POTENTIAL,
    /** The meeting point of the quads' Witt hyperbolae. */
    WITT,
    /** The main halo of a mass model with several. */
    HALOS;

    /** Those that take the cluster to have one center. */
    public static final List<Method> SINGLE_CENTER = List.of(FSQ, POTENTIAL, WITT);

    public boolean assumesOneCenter() {
        return SINGLE_CENTER.contains(this);
    }

    public boolean uses(ImageSystem system) {
        return switch (this) {
            case FSQ, WITT -> system.isQuad();
            case POTENTIAL -> system.images().size() >= 3;
            case HALOS -> system.images().size() >= 2;
        };
    }

    /** What one of the systems that it uses is called. */
    public String noun() {
        return this == FSQ || this == WITT ? "quad" : "system";
    }
}

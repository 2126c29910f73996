package fiji.plugin.fsq.center;

/** The estimators of the center. */
public enum Method {
    /** The minimum of δ: the quads' angles against the Fundamental Surface. */
    FSQ,
    /** A fit of an elliptical potential to all systems of three or more images. */
    POTENTIAL,
    /** The meeting point of the quads' Witt hyperbolae. */
    WITT
}

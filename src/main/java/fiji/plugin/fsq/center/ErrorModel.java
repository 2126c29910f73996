package fiji.plugin.fsq.center;

/** How the error ellipses are found. All but the first are statistical only, and too small on real clusters. */
public enum ErrorModel {
    CALIBRATED,
    BOOTSTRAP,
    SUBSETS,
    FORMAL
}

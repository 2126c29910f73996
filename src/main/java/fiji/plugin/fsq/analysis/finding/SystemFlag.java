package fiji.plugin.fsq.analysis.finding;

/** A reason to look at a system again. No flag leaves a system out. */
public enum SystemFlag {
    /** It does not fit the others: it may surround another halo or a member galaxy. */
    STRAY,
    DOUBTFUL_ORDER,
    /** Its images lie beside another system's, as knots of one galaxy do, so the two are not independent. */
    KNOT,
    /** Its images coincide or lie on one line, so no fit can use it. */
    DEGENERATE,
    /** The halo fit cannot make one of its images. */
    DOUBTFUL_IMAGE,
    /** Its images contradict its redshift. */
    DOUBTFUL_REDSHIFT
}

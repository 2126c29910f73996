package fiji.plugin.fsq.analysis;

/** What a run can save. */
public enum OutputKind {
    TABLE,
    QUADS,
    MAP,
    OVERLAY,
    REGIONS,
    PLOTS,
    MODEL
}

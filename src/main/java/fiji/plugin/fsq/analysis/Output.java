package fiji.plugin.fsq.analysis;

/** What a run can save. */
public enum Output {
    TABLE,
    QUADS,
    MAP,
    OVERLAY,
    REGIONS,
    PLOTS
}

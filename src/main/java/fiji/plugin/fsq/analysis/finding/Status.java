package fiji.plugin.fsq.analysis.finding;

/** How far a result can be used. */
public enum Status {
    OK,
    /** Read the message first. The center is missing if this method lacked the data but another had them. */
    WARNING,
    /** No method found a center. */
    ERROR
}

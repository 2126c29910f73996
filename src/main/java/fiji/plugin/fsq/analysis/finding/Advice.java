package fiji.plugin.fsq.analysis.finding;

/** An option to try, with its value. */
public record Advice(String option, String value) {
    /** As a macro has it. */
    public String text() {
        return option + "=" + (value.contains(" ") ? "[" + value + "]" : value);
    }
}

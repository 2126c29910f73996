package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An option to try, with its value. */
public record Advice(String option, String value) {
    /** Leaves these systems out, beside those that are left out already. */
    static Advice toExclude(Settings settings, List<String> names) {
        return new Advice(
                CenterOptions.EXCLUDE.name(),
                Stream.concat(
                                settings.values().find(CenterOptions.EXCLUDE).stream(),
                                names.stream().limit(Wording.NAMES_SHOWN))
                        .collect(Collectors.joining(",")));
    }

    /** As a macro has it. */
    public String text() {
        return option + "=" + (value.contains(" ") ? "[" + value + "]" : value);
    }
}

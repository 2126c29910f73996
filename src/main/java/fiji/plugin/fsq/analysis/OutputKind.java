package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.ValueType;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run can save. */
public enum OutputKind {
    TABLE,
    QUADS,
    MAP,
    OVERLAY,
    REGIONS,
    PLOTS,
    MODEL,
    /** It takes a fit of its own, so "all" leaves it out. */
    LENSTOOL,
    /** Its files are large, so "all" leaves it out too. */
    RANGE;

    static final ValueType<List<OutputKind>> TYPE = ValueType.of(
            "all, or a comma list of " + Stream.of(values()).map(Text::key).collect(Collectors.joining(", ")),
            OutputKind::listed);

    private static List<OutputKind> listed(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .flatMap(word -> "all".equalsIgnoreCase(word)
                        ? EnumSet.complementOf(EnumSet.of(LENSTOOL, RANGE)).stream()
                        : Stream.of(ValueType.choice(OutputKind.class).parser().apply(word)))
                .distinct()
                .toList();
    }
}

package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Phrases that many messages share. */
final class Wording {
    private static final int NAMES_SHOWN = 12;

    private Wording() {}

    /** "system 4", "systems 4, 7". */
    static String systems(List<String> names) {
        return (names.size() == 1 ? "system " : "systems ") + Text.someOf(names, NAMES_SHOWN);
    }

    /** The option that leaves these systems out, beside those that are left out already. */
    static String exclude(Settings settings, List<String> names) {
        String list = Stream.concat(
                        settings.values().find(CenterOptions.EXCLUDE).stream(),
                        names.stream().limit(NAMES_SHOWN))
                .collect(Collectors.joining(","));
        return "exclude=" + (list.contains(" ") ? "[" + list + "]" : list);
    }

    static String position(Point point) {
        return "(" + Text.significant(point.x(), 6) + ", " + Text.significant(point.y(), 6) + ")";
    }
}

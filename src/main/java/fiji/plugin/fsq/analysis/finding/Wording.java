package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts findings in words. */
public final class Wording {
    public static final int NAMES_SHOWN = 12;
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private Wording() {}

    static String of(Finding finding) {
        return BLANK.matcher(finding.kind().sentence())
                .replaceAll(blank -> Matcher.quoteReplacement(filling(blank.group(1), finding)));
    }

    private static String filling(String blank, Finding finding) {
        return switch (blank) {
            case "systems" -> systems(finding.systems());
            case "advice" -> advice(finding);
            case "method" -> Text.key(finding.method().orElseThrow());
            case "suspect" ->
                finding.systems().isEmpty()
                        ? ""
                        : " The other quads agree far better without " + systems(finding.systems()) + ": try "
                                + advice(finding) + ".";
            default -> finding.facts().get(Integer.parseInt(blank));
        };
    }

    private static String advice(Finding finding) {
        return finding.advice().stream().map(Advice::text).collect(Collectors.joining(", or "));
    }

    /** "system 4", "systems 4, 7". */
    public static String systems(List<String> names) {
        return (names.size() == 1 ? "system " : "systems ") + Text.someOf(names, NAMES_SHOWN);
    }

    /** "image b of system 4"; but of a double, either image may be the wrong one. */
    public static String images(ImageSystem system, List<Integer> places) {
        String ids =
                places.stream().map(place -> system.images().get(place).id()).collect(Collectors.joining(" and "));
        return (system.images().size() == 2 ? "the pair" : (places.size() == 1 ? "image " : "images ") + ids)
                + " of system " + system.name();
    }

    public static String position(Point point) {
        return "(" + Text.significant(point.x(), 6) + ", " + Text.significant(point.y(), 6) + ")";
    }
}

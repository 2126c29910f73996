package fiji.plugin.fsq.io.table;

import java.util.Set;

/** The ways in which tables write true and false. */
public final class Flags {
    private static final Set<String> YES = Set.of("1", "yes", "y", "true", "t", "on", "wahr");
    private static final Set<String> NO = Set.of("0", "no", "n", "false", "f", "off", "falsch");

    private Flags() {}

    public static boolean isYes(String cell) {
        return isAmong(YES, cell);
    }

    public static boolean isNo(String cell) {
        return isAmong(NO, cell);
    }

    private static boolean isAmong(Set<String> words, String cell) {
        return !cell.isEmpty() && (words.contains(cell) || words.contains(ImageLabels.tidy(ColumnName.folded(cell))));
    }
}

package fiji.plugin.fsq.io.text;

import java.util.regex.Pattern;

/** Undoes the typesetting of a table, from its LaTeX source or as it is pasted from a PDF. Lines keep their numbers. */
public final class JournalText {
    /** Stands for any way of writing "the same as above". */
    public static final String DITTO = "〃";

    /** A row of these has nothing to undo. */
    private static final String PLAIN = "0123456789 .-\t:";

    private static final Pattern ERROR = Pattern.compile("(?<=\\d) *+(?:±|\\+/-) *+(?=[\\d.])");
    private static final Pattern TWO_ERRORS = Pattern.compile("(?<=\\.\\d{1,4})\\+(\\d*\\.\\d++) ?[−–-]\\d*\\.\\d++");
    private static final Pattern DETACHED_SIGN = Pattern.compile("(?<=[−∼≈<>≤≥≲≳]) (?=\\d)");
    private static final Pattern DITTO_MARK = Pattern.compile("(?<=\\s)(?:\"|''|[“”„″])(?=\\s|$)");
    private static final Pattern SPACE_IN_BRACKETS =
            Pattern.compile("(?<=[\\[(][\\d.]{1,6}[,–-]?) (?=[–-]? ?[\\d.]{1,6}[\\])])");

    private static final Pattern SPACED_DOTS = Pattern.compile("(?<!\\S)([·⋅∙.]) \\1 \\1(?!\\S)");

    private JournalText() {}

    /** The file itself if its separator shows it to be no such table. */
    public static TextFile plain(TextFile file) {
        FileHead head = file.head();
        if (LatexRows.recognizes(head)) {
            return file.through(LatexRows::of);
        }
        boolean spaced = head.separator().withTabsAsSpaces() == Separator.SPACES;
        return spaced
                        && head.lines().stream()
                                .anyMatch(line -> !pasted(line).text().equals(line.text()))
                ? file.through(lines -> lines.map(JournalText::pasted))
                : file;
    }

    private static TextLine pasted(TextLine line) {
        String text = line.text();
        if (line.isComment()
                || TextLine.consistsOf(text, letter -> PLAIN.indexOf(letter) >= 0) && !text.contains(". .")) {
            return line;
        }
        text = SPACED_DOTS.matcher(text).replaceAll("...");
        text = DETACHED_SIGN
                .matcher(TWO_ERRORS.matcher(ERROR.matcher(text).replaceAll("±")).replaceAll("±$1"))
                .replaceAll("");
        return line.withText(DITTO_MARK
                .matcher(SPACE_IN_BRACKETS.matcher(text).replaceAll(""))
                .replaceAll(DITTO));
    }
}

package fiji.plugin.fsq.io.text;

import fiji.plugin.fsq.base.FsqException;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a text file.
 *
 * @param ended false for a last line that has no line end
 */
public record TextLine(String source, int number, String text, boolean ended) {
    /** A spreadsheet quotes a comment that holds its separator. */
    private static final Pattern QUOTED_COMMENT = Pattern.compile("\\s*+\"(#.*)\"[,;\\s]*+");

    /** A row whose first cell is a failed formula is no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+#(?!(?:N/A|NAME\\?|(?:DIV/0|VALUE|REF|NUM|NULL)!)[,;\t])");

    private static final Pattern MARKUP =
            Pattern.compile("```\\w*+|\\\\(?:hline|\\w+rule|(?:start|end)data|(?:begin|end)\\{.*)");

    private static final Pattern AROUND_COMMENT = Pattern.compile("^#++|(?<![,; \t])[,; \t]++$");
    private static final int QUOTED_CHARACTERS = 60;

    /** Also a spreadsheet's empty row, which is all separators. */
    public boolean isBlank() {
        return consistsOf(text, letter -> " \t,;\"&\\".indexOf(letter) >= 0);
    }

    public boolean isComment() {
        return text.indexOf('#') >= 0
                && (COMMENT.matcher(text).lookingAt()
                        || QUOTED_COMMENT.matcher(text).matches());
    }

    /** Neither blank, nor a comment, nor a ruled line or the markup around a table. */
    public boolean hasContent() {
        return !isBlank() && !isComment() && !isRule();
    }

    public boolean isRule() {
        String bare = text.strip();
        return bare.startsWith("`") || bare.startsWith("\\")
                ? MARKUP.matcher(bare).matches()
                : bare.length() > 2 && consistsOf(text, letter -> " \t,;\"-=_+|:".indexOf(letter) >= 0);
    }

    /** A comment's words, without its mark and without what a spreadsheet adds. */
    public String comment() {
        Matcher quoted = QUOTED_COMMENT.matcher(text);
        String words = quoted.matches() ? quoted.group(1).replace("\"\"", "\"") : text.strip();
        return AROUND_COMMENT.matcher(words).replaceAll("").strip();
    }

    TextLine withText(String other) {
        return new TextLine(source, number, other, ended);
    }

    public FsqException error(String problem) {
        return FsqException.at(source, number, problem);
    }

    /** A piece of a file in quotation marks, short enough for a message. */
    public static String quote(String piece) {
        String shown = piece.strip();
        if (shown.length() > QUOTED_CHARACTERS) {
            shown = shown.substring(0, QUOTED_CHARACTERS) + "…";
        }
        return '"' + shown.replaceAll("[\\s\\p{Cc}\\p{Cs}]+", " ") + '"';
    }

    /** A stream of the characters would take most of the time of reading a large file. */
    static boolean consistsOf(String text, IntPredicate allowed) {
        int index = 0;
        while (index < text.length() && allowed.test(text.charAt(index))) {
            index++;
        }
        return index == text.length();
    }
}

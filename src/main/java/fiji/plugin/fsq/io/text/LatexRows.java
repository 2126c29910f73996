package fiji.plugin.fsq.io.text;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A LaTeX table's lines as rows of plain cells. Its comments become ours, and its captions, rules and notes go. */
final class LatexRows {
    private static final Pattern SIGN =
            Pattern.compile("&.*\\\\\\\\|\\\\(?:startdata|begin\\{(?:tabular|longtable|deluxetable|supertabular))");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\\\\\\\*?(?:\\[[^\\]]*+])?|\\\\(?:cr|nl|tabularnewline|startdata|enddata|hline)\\b");

    private Optional<TextLine> unfinished = Optional.empty();

    private LatexRows() {}

    /** A blank line after the last finishes its row. */
    static Stream<TextLine> of(Stream<TextLine> lines) {
        return Stream.concat(lines, Stream.of(new TextLine("", 0, "", true))).mapMulti(new LatexRows()::take);
    }

    static boolean recognizes(FileHead head) {
        return head.lines().stream()
                .anyMatch(line -> !line.isComment()
                        && line.text().indexOf('\\') >= 0
                        && SIGN.matcher(line.text()).find());
    }

    private void take(TextLine line, Consumer<TextLine> ready) {
        String text = line.text().strip();
        if (line.isBlank()) {
            finishRow(ready);
            ready.accept(line);
            return;
        }
        if (text.startsWith("%") || text.startsWith("#")) {
            ready.accept(line.withText("#" + LatexCells.plain(text.substring(1).replace("\\\\", ""))));
            return;
        }
        String[] parts = ROW_END.split(COMMENT.matcher(text).replaceFirst(""), -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i].strip();
            boolean continues = i == 0
                    && unfinished
                            .filter(row -> row.text().length() < CatalogLimit.LINE.most()
                                    && (row.text().endsWith("&")
                                            || part.startsWith("&")
                                                    && row.text().contains("&")))
                            .isPresent();
            if (continues) {
                unfinished = unfinished.map(row -> row.withText(row.text() + " " + part));
            } else {
                finishRow(ready);
                // A row that has its end is whole, even in a file without a last line end.
                unfinished = Optional.of(
                        new TextLine(line.source(), line.number(), part, line.ended() || i + 1 < parts.length));
            }
        }
    }

    private void finishRow(Consumer<TextLine> ready) {
        unfinished
                .map(row -> row.withText(LatexCells.plain(row.text())))
                .filter(row -> row.text().contains("&") && !row.isBlank()
                        || !row.ended() && LineCells.of(row, Separator.SPACES).numberCount() > 0)
                .ifPresent(ready);
        unfinished = Optional.empty();
    }
}

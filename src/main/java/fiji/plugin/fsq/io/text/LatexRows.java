package fiji.plugin.fsq.io.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;

/** A LaTeX table's lines as rows of plain cells. Its comments become ours, and its captions, rules and notes go. */
final class LatexRows implements Iterator<TextLine> {
    private static final Pattern SIGN =
            Pattern.compile("&.*\\\\\\\\|\\\\(?:startdata|begin\\{(?:tabular|longtable|deluxetable|supertabular))");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\\\\\\\*?(?:\\[[^\\]]*+])?|\\\\(?:cr|nl|tabularnewline|startdata|enddata|hline)\\b");

    private final Iterator<TextLine> lines;
    private final Deque<TextLine> ready = new ArrayDeque<>();
    private Optional<TextLine> unfinished = Optional.empty();

    LatexRows(Iterator<TextLine> lines) {
        this.lines = lines;
    }

    static boolean recognizes(FileHead head) {
        return head.lines().stream()
                .anyMatch(line -> !line.isComment()
                        && line.text().indexOf('\\') >= 0
                        && SIGN.matcher(line.text()).find());
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && lines.hasNext()) {
            take(lines.next());
        }
        if (ready.isEmpty()) {
            finishRow();
        }
        return !ready.isEmpty();
    }

    @Override
    public TextLine next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void take(TextLine line) {
        String text = line.text().strip();
        if (line.isBlank()) {
            finishRow();
            ready.add(line);
            return;
        }
        if (text.startsWith("%") || text.startsWith("#")) {
            ready.add(line.withText("#" + LatexCells.plain(text.substring(1).replace("\\\\", ""))));
            return;
        }
        String[] parts = ROW_END.split(COMMENT.matcher(text).replaceFirst(""), -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i].strip();
            boolean continues = i == 0
                    && unfinished
                            .filter(row -> row.text().length() < CatalogLimits.LINE_CHARACTERS
                                    && (row.text().endsWith("&")
                                            || part.startsWith("&")
                                                    && row.text().contains("&")))
                            .isPresent();
            if (continues) {
                unfinished = unfinished.map(row -> row.withText(row.text() + " " + part));
            } else {
                finishRow();
                // A row that has its end is whole, even in a file without a last line end.
                unfinished = Optional.of(
                        new TextLine(line.source(), line.number(), part, line.ended() || i + 1 < parts.length));
            }
        }
    }

    private void finishRow() {
        unfinished
                .map(row -> row.withText(LatexCells.plain(row.text())))
                .filter(row -> row.text().contains("&") && !row.isBlank()
                        || !row.ended() && LineCells.of(row, Separator.SPACES).numberCount() > 0)
                .ifPresent(ready::add);
        unfinished = Optional.empty();
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Walks the rows of a file, and notes the lines that it passes over. */
public final class DataLines {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");
    private static final Pattern PRECISE = Pattern.compile("\\d[.,]\\d{5}(?<!\\d{4}\\.\\d{5})|\\d:\\d\\d:\\d");
    private static final Pattern NUMBERED_ID = Pattern.compile("\\W*+\\p{L}?\\d++(?:[.,;\\t]\\w|\\p{L}\\b)");

    private final CatalogRows draft;
    private final Separator separator;
    private final int firstLine;
    private final Optional<TableHeader> header;
    private int width;

    DataLines(CatalogRows draft, Separator separator, int firstLine, Optional<TableHeader> header) {
        this.draft = draft;
        this.separator = separator;
        this.firstLine = firstLine;
        this.header = header;
    }

    /** For another program's format. */
    public static DataLines of(CatalogRows draft) {
        FileHead head = draft.head();
        return new DataLines(draft, head.separator().withTabsAsSpaces(), head.firstDataLine(), Optional.empty());
    }

    public void forEach(Consumer<LineCells> rows) {
        forEach(rows, comment -> false);
    }

    /** The format may claim a comment as its own, by returning true. */
    void forEach(Consumer<LineCells> rows, Predicate<TextLine> directives) {
        Iterator<TextLine> lines = draft.file().iterator();
        while (lines.hasNext()) {
            TextLine line = lines.next();
            if (line.isBlank()) {
                draft.passBlankLine();
            } else if (line.isComment()) {
                if (!directives.test(line) && isRowCommentedOut(line)) {
                    draft.noteOn(line.number(), "Left out because it is commented out: %s.");
                }
            } else if (!line.isRule() && !isHeader(line)) {
                LineCells cells = LineCells.of(line.number() < firstLine ? line : joined(line, lines), separator);
                if (line.number() < firstLine || width == 0 && isUnderHeader(cells)) {
                    draft.noteOn(line.number(), "Left out as a title or as units: %s.");
                } else if (header.isPresent() && isProse(cells)) {
                    draft.noteOn(line.number(), "Left out as a heading or a note: %s.");
                } else {
                    width = cells.size();

                    rows.accept(cells);
                }
            }
        }
    }

    /** Also where it is repeated, as in files that were joined. */
    private boolean isHeader(TextLine line) {
        return header.isPresent()
                && header.get().line().text().strip().equals(line.text().strip());
    }

    /** Units, or the column numbers (1) (2) (3) of a paper's table. */
    private boolean isUnderHeader(LineCells cells) {
        return header.isPresent()
                && cells.texts().stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                && cells.numberCount() == 0
                && !LineCells.of(cells.line(), Separator.SPACES).looksLikeData();
    }

    /** A row with a faulty position must not pass for it: that starts with an id, or has a number of many digits. */
    private boolean isProse(LineCells cells) {
        String text = cells.line().text();
        boolean whole = (cells.size() == header.orElseThrow().columns().size() || cells.size() == width)
                && separator != Separator.SPACES;
        if (whole && cells.hasNumbers(1) || PRECISE.matcher(text).find()) {
            return false;
        }
        long filled = cells.texts().stream().filter(cell -> !cell.isEmpty()).count();
        long words = WORD.matcher(text).results().count();
        if (words == 0) {
            return filled > 0
                    && cells.line().ended()
                    && cells.texts().stream().allMatch(cell -> cell.isEmpty() || cell.matches("[(\\[].*[)\\]]"));
        }
        boolean heading = filled <= 2 && !text.matches(".*\\d\\.\\d.*");
        return !NUMBERED_ID.matcher(text).lookingAt()
                && (heading || separator == Separator.SPACES && words > cells.numberCount() || filled == 1);
    }

    private boolean isRowCommentedOut(TextLine line) {
        LineCells cells =
                new LineCells(line, separator.split(line.text().startsWith("\"") ? line.text() : line.comment()));
        return cells.size() >= width && 2 * cells.numberCount() > cells.size() && cells.looksLikeData();
    }

    /** A spreadsheet's cell can hold line breaks. */
    private TextLine joined(TextLine first, Iterator<TextLine> lines) {
        if (!separator.endsInQuotes(first.text())) {
            return first;
        }
        StringBuilder text = new StringBuilder(first.text());
        while (lines.hasNext() && text.length() < CatalogLimit.LINE.most()) {
            TextLine next = lines.next();
            LineCells swallowed = LineCells.of(next, separator);
            if (swallowed.looksLikeData() && next.text().indexOf('"') < 0) {
                break;
            }
            text.append(' ').append(next.text());
            if (!separator.endsInQuotes('"' + next.text())) {
                return new TextLine(first.source(), first.number(), text.toString(), next.ended());
            }
        }
        throw first.error("a quotation mark opens a cell here, and none closes it. Correct the line.");
    }
}

package fiji.plugin.fsq.io.catalog;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/** Walks the rows of a file, and notes the lines that it passes over. */
final class DataLines {
    private final RowDraft draft;
    private final Separator separator;
    private final int firstLine;
    private final Optional<Header> header;
    private final Tally titles = new Tally("line");
    private final Tally commentedOut = new Tally("line");
    private int width;

    private DataLines(RowDraft draft, Separator separator, int firstLine, Optional<Header> header) {
        this.draft = draft;
        this.separator = separator;
        this.firstLine = firstLine;
        this.header = header;
    }

    /** For another program's format. */
    static DataLines of(RowDraft draft, Sample sample) {
        return of(draft, sample, sample.separator().withTabsAsSpaces());
    }

    static DataLines of(RowDraft draft, Sample sample, Separator separator) {
        return new DataLines(draft, separator, sample.firstDataLine(), Optional.empty());
    }

    static DataLines below(RowDraft draft, Header header) {
        return new DataLines(draft, header.separator(), header.line().number() + 1, Optional.of(header));
    }

    /** Each row comes with the number of blank lines above it. */
    void forEach(ObjIntConsumer<Cells> rows) {
        forEach(rows, comment -> false);
    }

    /** The format may claim a comment as its own, by returning true. */
    void forEach(ObjIntConsumer<Cells> rows, Predicate<Line> directives) {
        int block = 0;
        Iterator<Line> lines = draft.file().iterator();
        while (lines.hasNext()) {
            Line line = lines.next();
            if (line.isBlank()) {
                block++;
            } else if (line.isComment()) {
                if (!directives.test(line) && isRowCommentedOut(line)) {
                    commentedOut.add(line.number());
                }
            } else if (!line.isRule() && !isHeader(line)) {
                Cells cells = Cells.of(line.number() < firstLine ? line : joined(line, lines), separator);
                if (line.number() < firstLine || width == 0 && isUnderHeader(cells)) {
                    titles.add(line.number());
                } else {
                    width = cells.size();
                    rows.accept(cells, block);
                }
            }
        }
        titles.report(draft::note, "Left out as a title or as units: %s.");
        commentedOut.report(draft::note, "Left out because it is commented out: %s.");
    }

    /** Also where it is repeated, as in files that were joined. */
    private boolean isHeader(Line line) {
        return header.isPresent() && header.get().line().text().equals(line.text());
    }

    /** Units, or the column numbers (1) (2) (3) of a paper's table. */
    private boolean isUnderHeader(Cells cells) {
        return header.isPresent()
                && cells.texts().stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                && cells.numberCount() == 0
                && !Cells.of(cells.line(), Separator.SPACES).looksLikeData();
    }

    private boolean isRowCommentedOut(Line line) {
        Cells cells = new Cells(line, separator.split(line.text().startsWith("\"") ? line.text() : line.comment()));
        return cells.size() >= width && 2 * cells.numberCount() > cells.size() && cells.looksLikeData();
    }

    /** A spreadsheet's cell can hold line breaks. */
    private Line joined(Line first, Iterator<Line> lines) {
        if (!separator.endsInQuotes(first.text())) {
            return first;
        }
        StringBuilder text = new StringBuilder(first.text());
        while (lines.hasNext() && text.length() < Limits.LINE_CHARACTERS) {
            Line next = lines.next();
            Cells swallowed = Cells.of(next, separator);
            if (swallowed.looksLikeData() && next.text().indexOf('"') < 0) {
                break;
            }
            text.append(' ').append(next.text());
            if (!separator.endsInQuotes('"' + next.text())) {
                return new Line(first.source(), first.number(), text.toString(), next.ended());
            }
        }
        throw first.error("a quotation mark opens a cell here, and none closes it. Correct the line.");
    }
}

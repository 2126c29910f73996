package fiji.plugin.fsq.io.text;

import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a row. Where two fit a file equally well, the earlier is taken. */
public enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    SPACES(' '),
    COMMA(','),
    BAR('|'),
    AMPERSAND('&');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The one that cuts the most numbers out of these lines, with nothing left between them. */
    static Separator of(List<TextLine> lines) {
        Separator best = SPACES;
        long most = 0;
        for (Separator separator : values()) {
            long numbers = 0;
            for (TextLine line : lines) {
                LineCells cells = LineCells.of(line, separator);
                numbers += cells.size() < 2 ? 0 : cells.numberCount() + (cells.looksLikeData() ? 1 : 0);
            }
            if (numbers > most) {
                best = separator;
                most = numbers;
            }
        }
        return best;
    }

    /** Other programs' formats have no empty cells, and use any number of tabs to line their columns up. */
    public Separator withTabsAsSpaces() {
        return this == TAB ? SPACES : this;
    }

    /** The cells without the empty ones at the end. */
    public List<String> split(String row) {
        List<String> cells = splitAll(row);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** The cells, trimmed and unquoted. Among spaces, # starts a comment. */
    public List<String> splitAll(String row) {

        String text = this == AMPERSAND ? row.replace("\\\\", "") : row;
        List<String> cells = new ArrayList<>();
        int start = skipPadding(text, 0);
        while (this == SPACES ? start < text.length() && text.charAt(start) != '#' : start <= text.length()) {
            int closing = text.startsWith("\"", start) ? closingQuote(text, start) : -1;
            int end = nextMark(text, Math.max(start, closing));
            boolean quoted = closing > 0 && text.substring(closing + 1, end).isBlank();
            String cell =
                    quoted ? text.substring(start + 1, closing).replace("\"\"", "\"") : text.substring(start, end);
            cells.add(cell.strip());
            start = skipPadding(text, end + 1);
        }
        return cells;
    }

    /** Whether the row ends inside a quoted cell, which then goes on in the next line. */
    public boolean endsInQuotes(String row) {
        if (this == SPACES || row.indexOf('"') < 0) {
            return false;
        }
        int start = skipPadding(row, 0);
        while (start < row.length()) {
            int closing = row.charAt(start) == '"' ? closingQuote(row, start) : start;
            if (closing < 0) {
                return true;
            }
            start = skipPadding(row, nextMark(row, closing) + 1);
        }
        return false;
    }

    private int skipPadding(String text, int from) {
        int index = from;
        while (index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == '\t' && this != TAB)) {
            index++;
        }
        return index;
    }

    private int nextMark(String text, int from) {
        int index = from;
        while (index < text.length() && text.charAt(index) != mark && !(this == SPACES && text.charAt(index) == '\t')) {
            index++;
        }
        return index;
    }

    private static int closingQuote(String text, int opening) {
        int index = text.indexOf('"', opening + 1);
        while (index >= 0 && text.startsWith("\"\"", index)) {
            index = text.indexOf('"', index + 2);
        }
        return index;
    }
}

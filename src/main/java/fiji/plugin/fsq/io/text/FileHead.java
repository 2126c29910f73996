package fiji.plugin.fsq.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The start of a file, from which its format is told.
 *
 * @param lines the first lines that are not blank, comments included
 * @param rows those of them below the titles, without comments
 * @param width the median number of cells in a row
 */
public record FileHead(List<TextLine> lines, Separator separator, List<LineCells> rows, int width) {
    private static final int ROWS = 200;
    private static final int ROWS_FOR_SEPARATOR = 40;
    private static final int COMMENTS = 2000;
    private static final int CHARACTERS = 400_000;

    static FileHead of(Iterable<TextLine> file) {
        List<TextLine> lines = new ArrayList<>();
        List<TextLine> content = new ArrayList<>();
        int characters = 0;
        for (TextLine line : file) {
            if (line.hasContent()) {
                content.add(line);
            } else if (!line.isComment() || lines.size() >= COMMENTS || characters > CHARACTERS / 2) {
                continue;
            }
            lines.add(line);
            characters += line.text().length();
            if (content.size() == ROWS || characters > CHARACTERS) {
                break;
            }
        }
        Separator separator = Separator.of(content.subList(0, Math.min(ROWS_FOR_SEPARATOR, content.size())));
        List<LineCells> all = content.stream()
                .map(line -> LineCells.of(line, separator.withTabsAsSpaces()))
                .toList();
        int width = middleWidth(all.stream().filter(LineCells::looksLikeData).toList());
        return new FileHead(
                lines,
                separator,
                all.stream().dropWhile(cells -> isTitle(cells, width)).toList(),
                width);
    }

    /** A title may hold a date, and a first row with a typing error must not pass for a title. */
    private static boolean isTitle(LineCells cells, int width) {
        boolean hasDecimal =
                cells.texts().stream().anyMatch(cell -> Numbers.isCoordinate(cell) && !Numbers.isWhole(cell));
        if (cells.size() == width && hasDecimal) {
            return false;
        }
        return !cells.looksLikeData() || !hasDecimal && cells.size() != width && !Numbers.isNumber(cells.text(0));
    }

    private static int middleWidth(List<LineCells> rows) {
        return rows.stream()
                .mapToInt(LineCells::size)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** Most, not all, so that a bad row is reported at its line and does not hide the format. */
    public boolean mostRows(Predicate<LineCells> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    public List<String> column(int index) {
        return rows.stream().map(cells -> cells.text(index)).toList();
    }

    /** The lines before it are titles. Without any data, the first line is the one to report. */
    public int firstDataLine() {
        return rows.isEmpty() ? 1 : rows.get(0).line().number();
    }
}

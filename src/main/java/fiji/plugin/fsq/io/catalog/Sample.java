package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The start of a file, from which its format is told.
 *
 * @param lines the first lines that are not blank, comments included
 * @param rows those of them from the first that looks like data, without comments
 */
record Sample(List<Line> lines, Separator separator, List<Cells> rows) {
    private static final int ROWS = 200;
    private static final int COMMENTS = 2000;
    private static final int CHARACTERS = 400_000;

    static Sample of(TextFile file) {
        List<Line> lines = new ArrayList<>();
        List<Line> content = new ArrayList<>();
        int characters = 0;
        for (Line line : file) {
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
        Separator separator = Separator.of(content);
        List<Cells> rows = content.stream()
                .map(line -> Cells.of(line, separator.withTabsAsSpaces()))
                .dropWhile(cells -> !cells.looksLikeData())
                .toList();
        return new Sample(lines, separator, rows);
    }

    /** Most, not all, so that a bad row is reported at its line and does not hide the format. */
    boolean mostRows(Predicate<Cells> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    /** How many cells the middle row has, when rows are sorted by that. */
    int width() {
        return rows.stream()
                .mapToInt(Cells::size)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
    }

    List<String> column(int index) {
        return rows.stream().map(cells -> cells.text(index)).toList();
    }

    /** The lines before it are titles. Without any data, the first line is the one to report. */
    int firstDataLine() {
        return rows.isEmpty() ? 1 : rows.get(0).line().number();
    }

    /** Whether this column and the next hold RA and Dec. */
    boolean hasSkyAt(int index) {
        if (mostRows(cells -> Numbers.isSexagesimal(cells.text(index)))) {
            return true;
        }
        return Framing.looksLikeDegrees(rows.stream()
                .map(cells -> new Point(Numbers.parse(cells.text(index)), Numbers.parse(cells.text(index + 1))))
                .toList());
    }
}

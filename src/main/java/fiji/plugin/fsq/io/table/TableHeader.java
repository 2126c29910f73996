package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The line that names a table's columns, which may be a comment or the last of a numbered legend. */
record TableHeader(TextLine line, Separator separator, List<Column> columns) {
    static final int MOST_COLUMNS = 1000;

    private static final List<Separator> SEPARATORS = List.of(
            Separator.SEMICOLON, Separator.TAB, Separator.COMMA, Separator.BAR, Separator.AMPERSAND, Separator.SPACES);
    private static final Pattern DETACHED_UNIT = Pattern.compile("(?<!\\s)\\s++(?=[(\\[])");
    private static final int DATA_LINES_ABOVE = 3;

    /** An identifier, a word in capitals after a plain number, or else the words up to a description or a unit. */
    private static final String LEGEND_NAME = "\\p{L}++\\d*+_\\w++|(?<=\\d\\s{1,9})[A-Z][A-Z\\d]*+(?=\\s)"
            + "|\\p{L}.*?(?=\\s\\s|\\t|\\s[=–-]\\s|[:,;]|\\s*+\\[|$)";

    /** A legend's number, its name, and its unit: "(2) RA [deg]", "Column 2: RA" or "2 X_IMAGE Position [pixel]". */
    private static final Pattern LEGEND = Pattern.compile("(?i:col(?:umn)?\\W*+)?[(\\[]?(\\d{1,3}+)[)\\].:=,;\\s-]++"
            + "(" + LEGEND_NAME + ").*?(\\[[^\\[\\]]*+]|\\([^()]*+\\))?");

    /** The last line above the data that names the positions' columns. A line of its own beats a comment. */
    static Optional<TableHeader> find(FileHead head, ColumnOption option) {
        Optional<TableHeader> found = Optional.empty();
        int dataLines = 0;
        for (TextLine line : head.lines().stream().filter(TextLine::hasContent).toList()) {
            LineCells cells = LineCells.of(line, head.separator());
            long numbers = cells.numberCount();
            Optional<TableHeader> header = 2 * numbers > cells.size() ? Optional.empty() : at(line, option);
            if (header.isPresent()) {
                found = header;
            } else if (numbers >= 2 && (found.isPresent() || ++dataLines == DATA_LINES_ABOVE)) {
                break;
            }
        }

        List<TextLine> above = head.lines().stream()
                .filter(line -> line.number() < head.firstDataLine())
                .toList();
        return found.or(() -> inLegend(above, head)
                        .filter(header -> header.roles(option).hasPositions()))
                .or(() -> above.stream()
                        .filter(TextLine::isComment)
                        .flatMap(line -> at(line, option).stream())
                        .filter(header -> header.fits(head, option))
                        .map(header -> new TableHeader(header.line, head.separator(), header.columns))
                        .reduce((earlier, later) -> later));
    }

    Columns roles(ColumnOption option) {
        return Roles.asNamed(InputTable.withoutRows(line, columns), option);
    }

    /** With the units that stand in the lines between the header and the data. */
    List<Column> withUnits(FileHead head, Columns roles) {
        List<LineCells> below = head.lines().stream()
                .filter(next -> next.number() > line.number() && next.hasContent())
                .map(next -> LineCells.of(next, separator))
                .takeWhile(cells -> cells.numberCount() == 0)
                .toList();
        // Among spaces, the columns of names at the left leave no cell in a row of units.
        int unitless =
                separator == Separator.SPACES ? Math.min(roles.place(roles.first()), roles.place(roles.second())) : 0;
        return columns.stream()
                .map(column -> column.withUnit(below.stream()
                        .map(units -> units.text(column.place() - (units.size() < columns.size() ? unitless : 0)))
                        .collect(Collectors.joining(" ", column.unit() + " ", ""))))
                .toList();
    }

    /** SExtractor's legend leaves out the further columns of a vector. */
    private static Optional<TableHeader> inLegend(List<TextLine> lines, FileHead head) {
        List<Column> columns = new ArrayList<>();
        Optional<TextLine> last = Optional.empty();
        int first = 1;
        for (TextLine line : lines) {
            for (String entry : line.comment().split("(?<=\\s)(?=\\(\\d++\\)\\s)")) {
                Matcher legend = LEGEND.matcher(entry.strip());
                int number = legend.matches() ? Integer.parseInt(legend.group(1)) : -1;
                first = number == 0 && columns.isEmpty() ? 0 : first;
                if (number - first >= columns.size()) {
                    widen(columns, number - first);
                    columns.add(Column.named(number - first, legend.group(2), Objects.toString(legend.group(3), "")));
                    last = Optional.of(line);
                }
            }
        }
        widen(columns, head.width());
        return last.map(line -> new TableHeader(line, head.separator().withTabsAsSpaces(), columns));
    }

    private static void widen(List<Column> columns, int width) {
        IntStream.range(columns.size(), width).forEach(place -> columns.add(Column.named(place, "", "")));
    }

    private static Optional<TableHeader> at(TextLine line, ColumnOption option) {
        String text = line.isComment() ? line.comment() : line.text();
        for (Separator separator : SEPARATORS) {
            List<String> names = separator.splitAll(
                    separator == Separator.SPACES ? DETACHED_UNIT.matcher(text).replaceAll("") : text);
            if (names.size() > 1 && names.size() <= MOST_COLUMNS) {
                TableHeader header = new TableHeader(line, separator, Column.named(names));
                if (header.roles(option).hasPositions()) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    /** A sentence can mention x and y too, so a comment must have a name for each column, and few strange ones. */
    private boolean fits(FileHead head, ColumnOption option) {
        Columns roles = roles(option);
        long known = columns.stream()
                .filter(column -> roles.uses(column.place())
                        || ColumnRole.named(column.name().stem()).isPresent()
                        || Brightness.of(column).isPresent())
                .count();
        boolean sameWidth = head.rows().stream().anyMatch(cells -> cells.size() == columns.size());
        boolean onSky = roles.isOnSky() && FrameResolver.hasSkyAt(head, roles.place(ColumnRole.RA));
        return known == columns.size()
                || sameWidth && (2 * known > columns.size() || onSky || roles.uses(0) && known >= 3);
    }
}

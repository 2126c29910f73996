package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.io.table.Column;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.Roles;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableSink;

/** Keeps a table that STIL streams, within the limits of a catalog. */
final class StreamedTable implements TableSink {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final String source;
    private final List<Column> columns = new ArrayList<>();

    /** With tabs between their cells, since a string for each cell would not fit in memory. */
    private final List<String> rows = new ArrayList<>();

    private long characters;

    StreamedTable(String source) {
        this.source = source;
    }

    @Override
    public void acceptMetadata(StarTable table) {
        for (int place = 0; place < table.getColumnCount(); place++) {
            ColumnInfo info = table.getColumnInfo(place);
            ColumnName name = ColumnName.of(text(info.getName()));
            columns.add(new Column(
                    place, name, text(info.getUnitString()), ColumnName.folded(text(info.getUCD())), List.of()));
        }
    }

    @Override
    public void acceptRow(Object[] values) {
        String row = Stream.of(values).map(StreamedTable::text).collect(Collectors.joining("\t"));
        characters += row.length();
        CatalogLimit.IMAGES.check(rows.size() + 1L, source, 0);
        CatalogLimit.UNPACKED_TABLE.check(characters, source, 0);
        rows.add(row);
    }

    @Override
    public void endRows() {}

    int size() {
        return rows.size();
    }

    /** Positions count most, then names for the images. */
    int likelihood() {
        Columns roles = Roles.asNamed(InputTable.withoutRows(header(0), columns), ColumnOption.NONE);
        return (roles.hasPositions() ? 4 : 0)
                + (roles.hasAny(ColumnRole.SYSTEM, ColumnRole.IMAGE) ? 2 : 0)
                + (roles.has(ColumnRole.ID) ? 1 : 0);
    }

    /** The header gets this line number, and the rows those after it. */
    InputTable toTable(int headerLine) {
        Supplier<Stream<TextLine>> lines = () -> IntStream.range(0, rows.size())
                .mapToObj(row -> new TextLine(source, headerLine + row + 1, rows.get(row), true));
        return new InputTable(
                header(headerLine),
                () -> Column.sampled(
                        columns,
                        InputTable.sampleOf(lines.get())
                                .map(StreamedTable::cells)
                                .toList()),
                (roles, directives, action) ->
                        lines.get().map(StreamedTable::cells).forEach(action));
    }

    private TextLine header(int line) {
        return new TextLine(source, line, columns.stream().map(Column::title).collect(Collectors.joining(" ")), true);
    }

    private static LineCells cells(TextLine line) {
        return new LineCells(line, List.of(line.text().split("\t")));
    }

    /** An array is no position and no id. */
    private static String text(Object value) {
        return value == null || value.getClass().isArray()
                ? ""
                : CONTROL.matcher(value.toString()).replaceAll(" ").strip();
    }
}

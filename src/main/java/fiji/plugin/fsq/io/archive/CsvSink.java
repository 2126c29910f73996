package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableSink;

/** Keeps a table that STIL streams as lines of CSV, within the limits of a catalog. */
final class CsvSink implements TableSink {
    private final String source;
    private final List<String> rows = new ArrayList<>();
    private List<String> names = List.of();
    private long characters;

    CsvSink(String source) {
        this.source = source;
    }

    @Override
    public void acceptMetadata(StarTable table) {
        names = IntStream.range(0, table.getColumnCount())
                .mapToObj(table::getColumnInfo)
                .map(CsvSink::name)
                .toList();
    }

    @Override
    public void acceptRow(Object[] values) {
        // An array is no position and no id.
        String row = line(
                Stream.of(values).map(value -> value == null || value.getClass().isArray() ? "" : value.toString()));
        characters += row.length();
        if (rows.size() == CatalogLimits.IMAGES || characters > CatalogLimits.FILE_BYTES) {
            throw FsqException.at(
                    source,
                    0,
                    (rows.size() == CatalogLimits.IMAGES
                                    ? CatalogLimits.exceeded(CatalogLimits.IMAGES, "images")
                                    : CatalogLimits.exceeded(CatalogLimits.FILE_BYTES, "characters in this table"))
                            + " Split the catalog.");
        }
        rows.add(row);
    }

    @Override
    public void endRows() {}

    int size() {
        return rows.size();
    }

    /** Positions count most, then names for the images. */
    int likelihood() {
        List<ColumnRole> roles = names.stream()
                .flatMap(name -> ColumnName.of(name).role().stream())
                .toList();
        return rows.isEmpty()
                ? 0
                : 1
                        + (roles.contains(ColumnRole.RA) || roles.contains(ColumnRole.X) ? 4 : 0)
                        + (roles.contains(ColumnRole.SYSTEM) || roles.contains(ColumnRole.IMAGE) ? 2 : 0)
                        + (roles.contains(ColumnRole.ID) ? 1 : 0);
    }

    /** The header gets this line number, and the rows those after it. */
    TextFile toText(int headerLine) {
        String header = line(names.stream());
        return new TextFile(
                source,
                () -> IntStream.rangeClosed(0, rows.size())
                        .mapToObj(row ->
                                new TextLine(source, headerLine + row, row == 0 ? header : rows.get(row - 1), true))
                        .iterator(),
                false);
    }

    /** A column of unknown name can still say by its UCD that it is the main position. */
    private static String name(ColumnInfo column) {
        String name = Objects.toString(column.getName(), "");
        String ucd = Objects.toString(column.getUCD(), "").toLowerCase(Locale.ROOT);
        if (name.matches("RA[hms]|DE[dms-]")) {
            return name;
        }
        if (ColumnName.of(name).role().isEmpty() && ucd.matches("pos.eq.(ra|dec).(meta.)?main")) {
            name = (ucd.contains("dec") ? "Dec" : "RA") + " (" + name + ")";
        }
        String unit = Objects.toString(column.getUnitString(), "")
                .replaceAll("[\"\\[\\]()]", "")
                .strip();
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.strip().replaceAll("\\p{Cc}", " "))
                .map(cell -> cell.matches("[^,\"#]*+") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }
}

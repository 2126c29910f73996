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
import java.util.Optional;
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
        List<ColumnInfo> columns = IntStream.range(0, table.getColumnCount())
                .mapToObj(table::getColumnInfo)
                .toList();
        boolean hasIds = columns.stream()
                .flatMap(column -> ColumnName.of(Objects.toString(column.getName(), "")).role().stream())
                .anyMatch(role -> role == ColumnRole.ID || role == ColumnRole.IMAGE);
        names = columns.stream().map(column -> name(column, hasIds)).toList();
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
                        .iterator());
    }

    /** What a UCD says goes into the name or the unit, where the readers of tables look for it. */
    private static String name(ColumnInfo column, boolean hasIds) {
        String name = Objects.toString(column.getName(), "");
        String ucd = Objects.toString(column.getUCD(), "").toLowerCase(Locale.ROOT);
        if (name.matches("RA[hms]|DE[dms-]")) {
            return name;
        }
        name = withBrightness(withRole(name, ucd, hasIds), ucd, column.getUnitString() != null);
        String unit = Objects.toString(column.getUnitString(), "")
                .replaceAll("[\"\\[\\]()]", "")
                .strip();
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    private static String withRole(String name, String ucd, boolean hasIds) {
        Optional<ColumnRole> role = ColumnName.of(name).role();
        String aside = " (" + name + ")";
        if (ucd.startsWith("src.redshift.phot") && !role.equals(Optional.of(ColumnRole.Z_PHOT))) {
            return "zphot" + aside;
        }
        if (ucd.startsWith("src.class.stargalaxy")) {
            return "CLASS_STAR" + aside;
        }
        if (role.isPresent()) {
            return name;
        }
        if (ucd.matches("pos.eq.(ra|dec).(meta.)?main")) {
            return (ucd.contains("dec") ? "Dec" : "RA") + aside;
        }
        if (!hasIds && ucd.matches("meta.id;meta.main|id_main")) {
            return "ID" + aside;
        }
        return ucd.matches("src.redshift(;meta.main)?") ? "z" + aside : name;
    }

    private static String withBrightness(String name, String ucd, boolean hasUnit) {
        if (ucd.matches("stat.error;phot.*|phot.color.*|phys.absorption.*|phot.mag.sb.*")) {
            return name + (ucd.startsWith("stat") ? " (error)" : " (color)");
        }
        if (!hasUnit && ucd.matches("(phot.mag|phys.magabs|phot.flux|phot.count|phys.luminosity).*")) {
            return name + (ucd.contains(".mag") ? " [mag]" : " [flux]");
        }
        return name;
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.strip().replaceAll("\\p{Cc}", " "))
                .map(cell -> cell.matches("[^,\"#]*+") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }
}

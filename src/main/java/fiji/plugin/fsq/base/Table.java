package fiji.plugin.fsq.base;

import java.util.List;

/** Named columns and rows of cells, for a CSV file or a Results window. */
@Api
public record Table(List<String> columns, List<List<Cell>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public Cell cell(int row, String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new UsageException(
                    "There is no column \"" + column + "\". The columns are " + String.join(", ", columns) + ".");
        }
        return rows.get(row).get(index);
    }
}

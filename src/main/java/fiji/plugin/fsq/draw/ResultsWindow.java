package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import ij.IJ;
import ij.measure.ResultsTable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds a table's rows to ImageJ's Results, where macros can read them, with or without a display. */
public final class ResultsWindow {
    private static final String TITLE = "Results";

    private ResultsWindow() {}

    public static void append(Table table) {
        ResultsTable results = ResultsTable.getResultsTable();
        append(table, results);
        results.show(TITLE);
    }

    public static void append(Table table, ResultsTable results) {
        int earlierRows = results.size();
        List<String> earlierColumns =
                Stream.of(results.getHeadings()).filter(results::columnExists).toList();
        for (int row = 0; row < table.rows().size(); row++) {
            results.incrementCounter();
            // ImageJ fills a cell that nobody sets with 0, which would read as a result.
            earlierColumns.forEach(column -> results.addValue(column, ""));
            for (String column : messageLast(table.columns())) {
                Cell cell = table.cell(row, column);
                if (cell instanceof Cell.Numeric number) {
                    results.addValue(column, number.value());
                } else {
                    results.addValue(column, cell.text().replaceAll("[\t\r\n]", " "));
                }
            }
        }
        for (String column :
                table.columns().stream().filter(results::columnExists).toList()) {
            if (!earlierColumns.contains(column)) {
                IntStream.range(0, earlierRows).forEach(row -> results.setValue(column, row, ""));
            }
            int index = results.getColumnIndex(column);
            results.setDecimalPlaces(index, decimalPlaces(results.getColumnAsDoubles(index)));
        }
    }

    /** In its own place, the long message would push the numbers out of the window. */
    private static List<String> messageLast(List<String> columns) {
        return columns.stream().sorted(Comparator.comparing("message"::equals)).toList();
    }

    /** ImageJ saves a table as it shows it. Eight places keep a position on the sky to 0.04 mas. */
    private static int decimalPlaces(double[] values) {
        return DoubleStream.of(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value)) ? 0 : 8;
    }

    /** Keeps the rows for the Results window, but does not open it. */
    public static void appendQuietly(Table table) {
        if (IJ.isResultsWindow()) {
            append(table);
        } else {
            append(table, ResultsTable.getResultsTable());
        }
    }

    /** In a window of its own, in place of an earlier one of this title. */
    public static void show(String title, Table table) {
        converted(table).show(title);
    }

    public static ResultsTable converted(Table table) {
        ResultsTable rows = new ResultsTable();
        append(table, rows);
        return rows;
    }
}

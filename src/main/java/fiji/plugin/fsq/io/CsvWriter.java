package fiji.plugin.fsq.io;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tables as RFC 4180 text, with Unix line ends. */
public final class CsvWriter {
    /** A spreadsheet runs a cell that starts with one of these; an apostrophe in front makes it text. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("'*[=+@\t\r-].*", Pattern.DOTALL);

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\r\n\t]|^[ #]| $");

    private CsvWriter() {}

    public static void write(Path file, Table table) {
        write(file, table.columns(), table.rows()::forEach);
    }

    /** The source hands over its rows one by one, so that they need not all be in memory. */
    public static void write(Path file, List<String> columns, Consumer<Consumer<List<Cell>>> source) {
        SafeFile.write(file, scratch -> {
            try (Writer csv = Files.newBufferedWriter(scratch)) {
                csv.write(header(columns));
                source.accept(row -> append(csv, line(row)));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private static String header(List<String> columns) {
        return line(columns.stream().map(Cell::of).toList());
    }

    private static void append(Writer csv, String line) {
        try {
            csv.write(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row, with its line end. */
    public static String line(List<Cell> row) {
        return row.stream().map(CsvWriter::field).collect(Collectors.joining(",", "", "\n"));
    }

    public static String field(Cell cell) {
        String text = cell.text();
        if (cell instanceof Cell.Numeric) {
            return text;
        }
        if (NEEDS_GUARD.matcher(text).matches()) {
            text = "'" + text;
        }
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What every format decodes to. Its rows are read as they are needed, so that a large file is not held twice.
 *
 * @param header the line that names the columns; an empty one if there is none
 */
public record InputTable(TextLine header, List<Column> columns, Rows rows) {
    private static final int SAMPLED_ROWS = 1000;

    /** Rows are sampled in runs, which keep a system's images together. */
    private static final int RUN = 50;

    /** Reads the rows from the file. */
    public interface Rows {
        /**
         * Each row comes with the number of blank lines above it.
         *
         * @param roles help to put the cells of a row with gaps in their columns
         * @param directives may claim a comment as their own, by returning true
         */
        void forEach(Columns roles, Predicate<TextLine> directives, ObjIntConsumer<LineCells> action);
    }

    public static InputTable withoutRows(TextLine header, List<Column> columns) {
        return new InputTable(header, columns, (roles, directives, action) -> {});
    }

    /** Of a format that says itself what its values are. */
    public static InputTable named(String source, String names, Consumer<ObjIntConsumer<LineCells>> rows) {
        return new InputTable(
                new TextLine(source, 0, names, true),
                Column.named(List.of(names.split(","))),
                (roles, directives, action) -> rows.accept(action));
    }

    /** Lines from all over a table, by which its columns are judged. A small table gives them all. */
    public static Stream<TextLine> sampleOf(Supplier<Stream<TextLine>> lines) {
        long stride = 1 + lines.get().limit(CatalogLimits.IMAGES).count() / SAMPLED_ROWS;
        AtomicInteger index = new AtomicInteger();
        return lines.get().limit(CatalogLimits.IMAGES).filter(line -> index.getAndIncrement() / RUN % stride == 0);
    }

    public InputTable withSample(List<LineCells> sample) {
        return new InputTable(
                header, columns.stream().map(column -> column.sampledIn(sample)).toList(), rows);
    }

    public boolean isNamed() {
        return !header.text().isEmpty();
    }

    /** An empty one past the last. */
    public Column column(int place) {
        return place < columns.size() ? columns.get(place) : Column.named(place, "", "");
    }

    /** The rows that the columns' values are from. */
    public Stream<LineCells> sample() {
        return IntStream.range(0, column(0).values().size())
                .mapToObj(row -> new LineCells(
                        header,
                        columns.stream().map(column -> column.values().get(row)).toList()));
    }

    public Stream<Column> called(String stems) {
        return columns.stream().filter(column -> column.isCalled(stems));
    }

    public void forEach(Columns roles, ObjIntConsumer<LineCells> action) {
        rows.forEach(roles, comment -> false, action);
    }
}

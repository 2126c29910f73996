package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What every format decodes to. Its rows are read as they are needed, so that a large file is not held twice.
 *
 * @param header the line that names the columns; an empty one if there is none
 * @param sampled the columns; their values take a pass through the file, which most other programs' formats never need
 */
public record InputTable(TextLine header, Supplier<List<Column>> sampled, Rows rows) {
    private static final int SAMPLED_ROWS = 1000;

    /** Rows are sampled in runs, which keep a system's images together. */
    private static final int RUN = 50;

    /** Reads the rows from the file. */
    public interface Rows {
        /**
         * @param roles help to put the cells of a row with gaps in their columns
         * @param directives may claim a comment as their own, by returning true
         */
        void forEach(Columns roles, Predicate<TextLine> directives, Consumer<LineCells> action);
    }

    public InputTable {
        sampled = new Lazy<>(sampled);
    }

    public static InputTable withoutRows(TextLine header, List<Column> columns) {
        return new InputTable(header, () -> columns, (roles, directives, action) -> {});
    }

    /** Of a format that says itself what its values are. */
    public static InputTable named(String source, String names, Rows rows) {
        return new InputTable(
                new TextLine(source, 0, names, true), () -> Column.named(List.of(names.split(","))), rows);
    }

    /** Lines from all over a table, by which its columns are judged. A small table gives them all. */
    public static Stream<TextLine> sampleOf(Stream<TextLine> all) {
        Map<Integer, TextLine> sample = new LinkedHashMap<>();
        Iterator<TextLine> lines = all.iterator();
        int stride = 1;
        for (int index = 0; index < CatalogLimit.IMAGES.most() && lines.hasNext(); index++) {
            TextLine line = lines.next();
            if (index / RUN % stride == 0) {
                sample.put(index, line);
            }
            if (sample.size() == SAMPLED_ROWS) {
                int doubled = 2 * stride;
                sample.keySet().removeIf(kept -> kept / RUN % doubled != 0);
                stride = doubled;
            }
        }
        return sample.values().stream();
    }

    public List<Column> columns() {
        return sampled.get();
    }

    public boolean isNamed() {
        return !header.text().isEmpty();
    }

    /** An empty one past the last. */
    public Column column(int place) {
        return place < columns().size() ? columns().get(place) : Column.named(place, "", "");
    }

    /** The rows that the columns' values are from. */
    public Stream<LineCells> sample() {
        return IntStream.range(0, column(0).values().size())
                .mapToObj(row -> new LineCells(
                        header,
                        columns().stream()
                                .map(column -> column.values().get(row))
                                .toList()));
    }

    public Stream<Column> called(String stems) {
        return columns().stream().filter(column -> column.isCalled(stems));
    }

    public void forEach(Columns roles, CatalogRows remarks, Consumer<Row> action) {
        forEach(roles, remarks, comment -> false, action);
    }

    public void forEach(Columns roles, CatalogRows remarks, Predicate<TextLine> directives, Consumer<Row> action) {
        rows.forEach(roles, directives, cells -> action.accept(new Row(cells, roles, remarks)));
        remarks.watch().checkMarks(remarks);
    }
}

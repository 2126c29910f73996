package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A column of a result table: its name, and its cell for each row. */
record TableColumn<R>(String name, Function<R, Cell> cell) {
    static <R> TableColumn<R> text(String name, Function<R, String> text) {
        return new TableColumn<>(name, text.andThen(Cell::of));
    }

    static <R> Table table(List<TableColumn<R>> columns, Stream<R> rows) {
        return new Table(
                columns.stream().map(TableColumn::name).toList(),
                rows.map(row -> columns.stream()
                                .map(column -> column.cell.apply(row))
                                .toList())
                        .toList());
    }
}

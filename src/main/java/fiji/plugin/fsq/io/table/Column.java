package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of an {@link InputTable}. What the file does not state is empty.
 *
 * @param place from 0
 * @param unit as it is stated apart from the name
 * @param ucd the Virtual Observatory's word for its meaning, in lower case
 * @param values its cells in the table's sample of rows, as text, since 1.10 is not the id 1.1
 */
public record Column(int place, ColumnName name, String unit, String ucd, List<String> values) {
    public static Column named(int place, String name, String unit) {
        return new Column(place, ColumnName.of(name), unit, "", List.of());
    }

    /** From the left. */
    public static List<Column> named(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> named(place, names.get(place), ""))
                .toList();
    }

    Column withUnit(String stated) {
        return new Column(place, name, stated.strip(), ucd, values);
    }

    /** With their values in these rows. */
    public static List<Column> sampled(List<Column> columns, List<LineCells> rows) {
        return columns.stream()
                .map(column -> new Column(
                        column.place,
                        column.name,
                        column.unit,
                        column.ucd,
                        rows.stream().map(column::in).toList()))
                .toList();
    }

    public String title() {
        return name.text().isEmpty() ? "column " + (place + 1) : name.text();
    }

    public boolean isCalled(String stems) {
        return name.stem().matches(stems);
    }

    public String in(LineCells row) {
        return row.text(place);
    }

    /** Without its error; NaN for a null or for text. */
    public double numberIn(LineCells row) {
        return number(in(row));
    }

    /** The values that are no nulls. */
    public Stream<String> filled() {
        return values.stream().filter(cell -> !Numbers.isNull(cell));
    }

    /** Whether this share of the filled values passes, as it does if there are none. */
    public boolean holds(double share, Predicate<String> test) {
        return filled().filter(test).count() >= share * filled().count();
    }

    /** Whether most rows have a value of their own, as they do if there are none. */
    boolean varies() {
        return 2 * filled().distinct().count() >= values.size();
    }

    public boolean holdsFlags() {
        return holds(1, cell -> Flags.isYes(cell) || Flags.isNo(cell));
    }

    DoubleStream numbers() {
        return values.stream().mapToDouble(Column::number).filter(Double::isFinite);
    }

    public Optional<FileUnit> positionUnit() {
        return fullName().unit();
    }

    /** With the unit, wherever that is stated. */
    ColumnName fullName() {
        return unit.isEmpty() ? name : ColumnName.of(name.text() + " [" + unit + "]");
    }

    static double number(String cell) {
        return Numbers.isNull(cell) ? Double.NaN : Numbers.parse(Numbers.bare(cell));
    }
}

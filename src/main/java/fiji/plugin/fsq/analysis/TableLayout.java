package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A table's columns, each with its name and its cell for a row of type R. NaN, like an empty value, gives an empty cell. */
public final class TableLayout<R> {
    private record Column<R>(String name, Function<R, Cell> cell) {}

    private final List<Column<R>> columns;

    public TableLayout() {
        this(List.of());
    }

    private TableLayout(List<Column<R>> columns) {
        this.columns = columns;
    }

    public TableLayout<R> text(String name, Function<R, String> text) {
        return with(name, text.andThen(Cell::of));
    }

    public TableLayout<R> number(String name, ToDoubleFunction<R> number) {
        return with(name, row -> Cell.of(number.applyAsDouble(row)));
    }

    /** A measure of something that a row may lack. */
    public <T> TableLayout<R> number(String name, Function<R, Optional<T>> part, ToDoubleFunction<T> measure) {
        return number(name, row -> part.apply(row).map(measure::applyAsDouble).orElse(Double.NaN));
    }

    /** The columns x, y, ra_deg and dec_deg, after a prefix. */
    public TableLayout<R> position(String prefix, Function<R, Frame> frame, Function<R, Optional<Point>> point) {
        Function<R, Optional<SkyPosition>> onSky =
                row -> frame.apply(row).sky().flatMap(sky -> point.apply(row).map(sky::toSky));
        return number(prefix + "x", point, Point::x)
                .number(prefix + "y", point, Point::y)
                .number(prefix + "ra_deg", onSky, SkyPosition::raDeg)
                .number(prefix + "dec_deg", onSky, SkyPosition::decDeg);
    }

    /** The columns a68, b68, a95, b95 and ellipse_angle_deg, after a prefix. */
    public TableLayout<R> ellipses(String prefix, Function<R, Optional<ErrorEllipses>> ellipses) {
        return number(prefix + "a68", ellipses, errors -> errors.at68().a())
                .number(prefix + "b68", ellipses, errors -> errors.at68().b())
                .number(prefix + "a95", ellipses, errors -> errors.at95().a())
                .number(prefix + "b95", ellipses, errors -> errors.at95().b())
                .number(
                        prefix + "ellipse_angle_deg",
                        ellipses,
                        errors -> Math.toDegrees(errors.at68().angleRad()));
    }

    /** The two ends of an interval. */
    public TableLayout<R> bounds(String low, String high, Function<R, Optional<Interval>> interval) {
        return number(low, interval, Interval::low).number(high, interval, Interval::high);
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    public List<Cell> cells(R row) {
        return columns.stream().map(column -> column.cell.apply(row)).toList();
    }

    public Table table(Stream<R> rows) {
        return new Table(names(), rows.map(this::cells).toList());
    }

    private TableLayout<R> with(String name, Function<R, Cell> cell) {
        return new TableLayout<>(Stream.concat(columns.stream(), Stream.of(new Column<>(name, cell)))
                .toList());
    }
}

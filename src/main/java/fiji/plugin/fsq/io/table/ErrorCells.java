package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads the errors that a row states, each as one σ. An error of 0 is none. */
public record ErrorCells(LineCells cells, Columns columns, CatalogRows remarks) {
    private static final String NOT_DAYS = "y|yrs?|years?|months?|weeks?|h|hrs?|hours?|min|minutes?|s|sec|seconds?";

    ImageErrors ofImage() {
        OptionalDouble position = positionArcsec();
        OptionalDouble delay = delayDays();
        // A large catalog should not hold an object for each image's lack of errors.
        return position.isEmpty() && delay.isEmpty() ? ImageErrors.NONE : new ImageErrors(position, delay);
    }

    public OptionalDouble positionArcsec() {
        OptionalDouble error = in(ColumnRole.POSITION_ERROR, "the position's error");
        if (error.isEmpty()) {
            return error;
        }
        Column column = columns.get(ColumnRole.POSITION_ERROR);
        FileUnit unit = column.positionUnit().orElse(FileUnit.ARCSEC);
        if (unit == FileUnit.PIXEL || column.fullName().foreign().isPresent()) {
            remarks.warn("The errors in " + column.title() + " are no angles, and were not used. Give them as"
                    + " position_error_arcsec.");
            return OptionalDouble.empty();
        }
        boolean besidePixels = columns.unit().orElse(FileUnit.PIXEL) == FileUnit.PIXEL;
        if (besidePixels
                && !column.name().text().isEmpty()
                && column.positionUnit().isEmpty()) {
            remarks.warn("The errors in " + column.title() + " have no unit, and were read as arcsec. If that is"
                    + " right, name the column position_error_arcsec.");
        }
        return OptionalDouble.of(error.getAsDouble() * unit.size() * (unit.base() == FileUnit.DEGREE ? 3600 : 1));
    }

    /** From its own column, or else from a cell such as 40.6 ± 1.8. */
    private OptionalDouble delayDays() {
        String delay = columns.text(cells, ColumnRole.DELAY);
        double error = in(ColumnRole.DELAY_ERROR, "the delay's error").orElse(Numbers.errorIn(delay));
        if (!(error > 0)) {
            return OptionalDouble.empty();
        }
        if (RowParser.isNull(delay)) {
            remarks.warnOn(cells.line().number(), "A delay's error has no delay beside it on %s, and was not used.");
            return OptionalDouble.empty();
        }
        Stream.of(ColumnRole.DELAY, ColumnRole.DELAY_ERROR)
                .filter(columns::has)
                .map(columns::get)
                .filter(column -> column.fullName().mentions(NOT_DAYS))
                .forEach(this::refuseUnit);
        return OptionalDouble.of(error);
    }

    private void refuseUnit(Column column) {
        throw cells.line()
                .error("a delay with an error must be in days, but the column " + TextLine.quote(column.title())
                        + " has another unit. Convert it.");
    }

    /** Beside z_spec and z_phot, a plain z_err is that of z_phot. */
    boolean areOfEstimates() {
        return columns.has(ColumnRole.Z_ERROR)
                && !columns.has(ColumnRole.Z_PHOT_ERROR)
                && RedshiftColumns.isOfSpectra(columns.get(ColumnRole.Z))
                && !RedshiftColumns.isOfSpectra(columns.get(ColumnRole.Z_ERROR));
    }

    /** NaN for none. Surveys put all sorts of nulls here, so no cell is refused. */
    double ofRedshift(ColumnRole role) {
        double error = numberIn(role);
        if (error < 0 && remarks.option().subject() == Subject.IMAGES) {
            remarks.warnOn(cells.line().number(), "The redshift's error is negative on %s, so its size was not used.");
        }
        return error;
    }

    private OptionalDouble in(ColumnRole role, String what) {
        double error = numberIn(role);
        for (Column column : columns.roles().getOrDefault(role, List.of())) {
            String cell = column.in(cells);
            if (!RowParser.isNull(cell) && (error < 0 || Double.isNaN(number(cell)))) {
                throw cells.wrong(cell, what, "a number of 0 or more");
            }
        }
        return error > 0 ? OptionalDouble.of(error) : OptionalDouble.empty();
    }

    /** Of a lower and an upper error, which may have their signs, it is the mean. */
    private double numberIn(ColumnRole role) {
        if (!columns.has(role)) {
            return Double.NaN;
        }
        List<Column> sides = columns.roles().get(role);
        return sides.stream()
                .mapToDouble(column -> number(column.in(cells)))
                .filter(Double::isFinite)
                .map(side -> sides.size() > 1 ? Math.abs(side) : side)
                .average()
                .orElse(Double.NaN);
    }

    private static double number(String cell) {
        return RowParser.isNull(cell) ? Double.NaN : Numbers.parse(cell.replace("±", ""));
    }
}

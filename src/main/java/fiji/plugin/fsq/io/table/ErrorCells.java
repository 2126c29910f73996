package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.OptionalDouble;

/** Reads the errors that a row states, each as one σ. An error of 0 is none. */
public record ErrorCells(Row row) {
    private static final String NOT_DAYS = "y|yrs?|years?|months?|weeks?|h|hrs?|hours?|min|minutes?|s|sec|seconds?";

    ImageErrors ofImage() {
        OptionalDouble position = positionArcsec();
        OptionalDouble delay = delayDays();
        // A large catalog should not hold an object for each image's lack of errors.
        return position.isEmpty() && delay.isEmpty() ? ImageErrors.NONE : new ImageErrors(position, delay);
    }

    public OptionalDouble positionArcsec() {
        double error = required(ColumnRole.POSITION_ERROR, "the position's error");
        if (!(error > 0)) {
            return OptionalDouble.empty();
        }
        Column column = row.columns().get(ColumnRole.POSITION_ERROR);
        FileUnit unit = column.positionUnit().orElse(FileUnit.ARCSEC);
        if (unit == FileUnit.PIXEL || column.fullName().foreign().isPresent()) {
            row.warn("The errors in " + column.title() + " are no angles, and were not used. Give them as"
                    + " position_error_arcsec.");
            return OptionalDouble.empty();
        }
        boolean besidePixels = row.columns().unit().orElse(FileUnit.PIXEL) == FileUnit.PIXEL;
        if (besidePixels
                && !column.name().text().isEmpty()
                && column.positionUnit().isEmpty()) {
            row.warn("The errors in " + column.title() + " have no unit, and were read as arcsec. If that is"
                    + " right, name the column position_error_arcsec.");
        }
        return OptionalDouble.of(error * unit.size() * (unit.base() == FileUnit.DEGREE ? 3600 : 1));
    }

    /** From its own column, or else from a cell such as 40.6 ± 1.8. */
    private OptionalDouble delayDays() {
        String delay = row.text(ColumnRole.DELAY);
        double apart = required(ColumnRole.DELAY_ERROR, "the delay's error");
        double error = apart > 0 || delay.isEmpty() ? apart : Numbers.errorIn(delay);
        if (!(error > 0)) {
            return OptionalDouble.empty();
        }
        if (Numbers.isNull(delay)) {
            row.warn("A delay's error has no delay beside it on %s, and was not used.");
            return OptionalDouble.empty();
        }
        for (ColumnRole role : List.of(ColumnRole.DELAY, ColumnRole.DELAY_ERROR)) {
            if (row.columns().has(role) && row.columns().get(role).fullName().mentions(NOT_DAYS)) {
                String title = TextLine.quote(row.columns().get(role).title());
                throw row.cells()
                        .line()
                        .error("a delay with an error must be in days, but the column " + title
                                + " has another unit. Convert it.");
            }
        }
        return OptionalDouble.of(error);
    }

    /** Beside z_spec and z_phot, a plain z_err is that of z_phot. */
    boolean areOfEstimates() {
        Columns columns = row.columns();
        return columns.has(ColumnRole.Z_ERROR)
                && !columns.has(ColumnRole.Z_PHOT_ERROR)
                && RedshiftColumns.isOfSpectra(columns.get(ColumnRole.Z))
                && !RedshiftColumns.isOfSpectra(columns.get(ColumnRole.Z_ERROR));
    }

    /** NaN for none. Surveys put all sorts of nulls here, so no cell is refused. */
    double ofRedshift(ColumnRole role) {
        double error = numberIn(role);
        if (error < 0 && row.remarks().option().subject() == Subject.IMAGES) {
            row.warn("The redshift's error is negative on %s, so its size was not used.");
        }
        return error;
    }

    private double required(ColumnRole role, String what) {
        if (!row.columns().has(role)) {
            return Double.NaN;
        }
        double error = numberIn(role);
        for (Column column : row.columns().all(role)) {
            String cell = column.in(row.cells());
            if (!Numbers.isNull(cell) && (error < 0 || Double.isNaN(number(cell)))) {
                throw row.cells().wrong(cell, what, "a number of 0 or more");
            }
        }
        return error;
    }

    /** Of a lower and an upper error, which may have their signs, it is the mean. */
    private double numberIn(ColumnRole role) {
        List<Column> sides = row.columns().all(role);
        if (sides.size() < 2) {
            return number(row.text(role));
        }
        return sides.stream()
                .mapToDouble(column -> Math.abs(number(column.in(row.cells()))))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static double number(String cell) {
        return Numbers.isNull(cell) ? Double.NaN : Numbers.parse(cell.replace("±", ""));
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** Turns cells into rows, for every format that has an image on each line. */
final class RowParser {
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "---", "...", "…", "?", "nan", "na", "n/a", "#n/a", "none", "null", "\\nodata");
    private static final Set<String> POSITIVE =
            Set.of("+", "positive", "pos", "even", "min", "minimum", "max", "maximum");
    private static final Set<String> NEGATIVE = Set.of("-", "negative", "neg", "odd", "sad", "saddle");
    private static final Set<String> ON = Set.of("", "1", "yes", "y", "true", "on", "wahr");
    private static final Set<String> OFF = Set.of("0", "no", "n", "false", "off", "falsch");

    private final RowDraft draft;
    private final DecimalMarks marks = new DecimalMarks();
    private final Truncation truncation = new Truncation();

    RowParser(RowDraft draft) {
        this.draft = draft;
    }

    Row parse(Cells cells, Columns columns, int block) {
        truncation.see(cells, draft);
        Point position =
                new Point(coordinate(cells, columns, columns.first()), coordinate(cells, columns, columns.second()));
        String order = columns.text(cells, Role.ORDER);
        String delay = columns.text(cells, Role.DELAY);
        LensedImage image = new LensedImage(
                columns.text(cells, Role.IMAGE),
                position,
                isMissing(order) ? OptionalInt.empty() : OptionalInt.of(cells.count(order, "the arrival order")),
                isMissing(delay) ? OptionalDouble.empty() : OptionalDouble.of(cells.number(delay, "the time delay")),
                parity(cells, columns),
                cells.line().number());
        return new Row(
                columns.text(cells, Role.SYSTEM),
                columns.text(cells, Role.ID),
                image,
                Numbers.parse(columns.text(cells, Role.Z)),
                isEnabled(cells, columns),
                block);
    }

    /** After the last row. */
    void finish() {
        marks.check(draft);
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty() || !Numbers.isNumber(cell) && NO_VALUE.contains(ColumnName.folded(cell));
    }

    static boolean isEnabled(Cells cells, Columns columns) {
        String cell = columns.text(cells, Role.ENABLED);
        String word = cell.isEmpty() ? cell : Labels.tidy(ColumnName.folded(cell));
        if (!ON.contains(word) && !OFF.contains(word)) {
            throw cells.wrong(cell, "enabled", "1 or 0");
        }
        return ON.contains(word);
    }

    private double coordinate(Cells cells, Columns columns, Role role) {
        String cell = columns.text(cells, role);
        String decimal = cell;
        double value = Numbers.parse(decimal);
        if (Double.isNaN(value)) {
            decimal = role.isSky() ? cell.replaceFirst("°$", "") : Numbers.ungrouped(cell);
            value = Numbers.parse(decimal);
        }
        if (!Double.isNaN(value)) {
            marks.see(cells.line(), decimal, value);
            FileUnit unit = columns.units().get(role);
            return unit == null ? value : value * unit.size();
        }
        String fields = Numbers.inAscii(cell);
        return switch (role) {
            case RA -> Sexagesimal.parseRa(fields).orElseThrow(() -> cells.wrong(cell, "RA", "degrees or hh:mm:ss"));
            case DEC ->
                Sexagesimal.parseDec(fields).orElseThrow(() -> cells.wrong(cell, "Dec", "degrees or ±dd:mm:ss"));
            default -> throw cells.wrong(cell, Text.key(role), "a number");
        };
    }

    private static Parity parity(Cells cells, Columns columns) {
        String cell = columns.text(cells, Role.PARITY);
        if (cell.isEmpty()) {
            return Parity.ofSign(Numbers.parse(columns.text(cells, Role.MAGNIFICATION)));
        }
        String word = ColumnName.folded(cell);
        if (POSITIVE.contains(word) || NEGATIVE.contains(word)) {
            return POSITIVE.contains(word) ? Parity.POSITIVE : Parity.NEGATIVE;
        }
        return isMissing(cell) ? Parity.UNKNOWN : Parity.ofSign(cells.number(cell, "the parity"));
    }
}

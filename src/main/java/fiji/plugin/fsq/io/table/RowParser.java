package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** Turns cells into rows, for every format that has an image on each line. */
public final class RowParser {
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "---", "...", "…", "?", "nan", "na", "n/a", "#n/a", "none", "null", "\\nodata");
    private static final Set<String> POSITIVE =
            Set.of("+", "positive", "pos", "even", "min", "minimum", "max", "maximum");
    private static final Set<String> NEGATIVE = Set.of("-", "negative", "neg", "odd", "sad", "saddle");
    private static final Set<String> ON = Set.of("", "1", "yes", "y", "true", "on", "wahr");
    private static final Set<String> OFF = Set.of("0", "no", "n", "false", "off", "falsch");

    private final CatalogRows draft;
    private final DecimalMarks marks = new DecimalMarks();
    private final TruncationCheck truncation = new TruncationCheck();

    public RowParser(CatalogRows draft) {
        this.draft = draft;
    }

    public ImageRow parse(LineCells cells, Columns columns, int block) {
        truncation.see(cells, draft);
        Point position =
                new Point(coordinate(cells, columns, columns.first()), coordinate(cells, columns, columns.second()));
        String order = columns.text(cells, ColumnRole.ORDER);
        String delay = columns.text(cells, ColumnRole.DELAY);
        LensedImage image = new LensedImage(
                columns.text(cells, ColumnRole.IMAGE),
                position,
                isMissing(order) ? OptionalInt.empty() : OptionalInt.of(cells.count(order, "the arrival order")),
                isMissing(delay) ? OptionalDouble.empty() : OptionalDouble.of(cells.number(delay, "the time delay")),
                parity(cells, columns),
                cells.line().number());
        return new ImageRow(
                columns.text(cells, ColumnRole.SYSTEM),
                columns.text(cells, ColumnRole.ID),
                image,
                Numbers.parse(columns.text(cells, ColumnRole.Z)),
                isEnabled(cells, columns),
                block);
    }

    /** After the last row. */
    public void finish() {
        marks.check(draft);
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty() || !Numbers.isNumber(cell) && NO_VALUE.contains(ColumnName.folded(cell));
    }

    public static boolean isEnabled(LineCells cells, Columns columns) {
        String cell = columns.text(cells, ColumnRole.ENABLED);
        String word = cell.isEmpty() ? cell : ImageLabels.tidy(ColumnName.folded(cell));
        if (!ON.contains(word) && !OFF.contains(word)) {
            throw cells.wrong(cell, "enabled", "1 or 0");
        }
        return ON.contains(word);
    }

    private double coordinate(LineCells cells, Columns columns, ColumnRole role) {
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

    private static Parity parity(LineCells cells, Columns columns) {
        String cell = columns.text(cells, ColumnRole.PARITY);
        if (cell.isEmpty()) {
            return Parity.ofSign(Numbers.parse(columns.text(cells, ColumnRole.MAGNIFICATION)));
        }
        String word = ColumnName.folded(cell);
        if (POSITIVE.contains(word) || NEGATIVE.contains(word)) {
            return POSITIVE.contains(word) ? Parity.POSITIVE : Parity.NEGATIVE;
        }
        return isMissing(cell) ? Parity.UNKNOWN : Parity.ofSign(cells.number(cell, "the parity"));
    }
}

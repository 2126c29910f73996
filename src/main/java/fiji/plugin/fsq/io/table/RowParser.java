package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns cells into rows, for every format that has an image on each line. */
public final class RowParser {
    private static final Pattern NO_VALUE =
            Pattern.compile("-{1,3}|\\.\\.\\.|\\. \\. \\.|···|[…⋯?]|nan?|#?n/a|none|null|\\\\nodata");

    /** What tables put for a number that they lack. */
    private static final Pattern NULL_NUMBER = Pattern.compile("-9{2,}(?:\\.[09]*)?|-9\\.9{2,}");

    private static final Set<String> POSITIVE =
            Set.of("+", "positive", "pos", "even", "min", "minimum", "max", "maximum");
    private static final Set<String> NEGATIVE = Set.of("-", "negative", "neg", "odd", "sad", "saddle");

    private static final int ROWS_TO_COMPARE = 3;
    private static final char UNDECODED = '\uFFFD';

    private final CatalogRows draft;
    private final DecimalMarks marks = new DecimalMarks();
    /** In the last cell, for each number of cells in a row. */
    private final Map<Integer, Integer> fewestDecimals = new HashMap<>();

    private int rows;

    public RowParser(CatalogRows draft) {
        this.draft = draft;
    }

    public ImageRow parse(LineCells cells, Columns columns, int block) {
        watchForDamage(cells);
        Point position = position(cells, columns);
        String order = columns.text(cells, ColumnRole.ORDER);
        String delay = columns.text(cells, ColumnRole.DELAY);
        LensedImage image = new LensedImage(
                columns.text(cells, ColumnRole.IMAGE),
                position,
                isNull(order) ? OptionalInt.empty() : OptionalInt.of(cells.count(order, "the arrival order")),
                isNull(delay)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(cells.number(Numbers.bare(delay), "the time delay")),
                parity(cells, columns),
                cells.line().number(),
                "",
                new ErrorCells(cells, columns, draft).ofImage());
        return new ImageRow(
                columns.text(cells, ColumnRole.SYSTEM),
                columns.text(cells, ColumnRole.ID),
                image,
                redshift(cells, columns),
                isEnabled(cells, columns),
                block);
    }

    /** A last row that has no line end and is shorter than the rows above it may have been cut. */
    public void watchForDamage(LineCells cells) {
        TextLine line = cells.line();
        String last = cells.text(cells.size() - 1);
        int mark = Math.max(last.lastIndexOf('.'), last.lastIndexOf(','));
        int decimals = mark < 0 ? 0 : last.length() - mark - 1;
        if (!line.ended()
                && rows >= ROWS_TO_COMPARE
                && (cells.size() < Collections.min(fewestDecimals.keySet())
                        || decimals < fewestDecimals.getOrDefault(cells.size(), 0))) {
            draft.warnOn(
                    line.number(),
                    "The last row, %s, is shorter than the others and has no line end: the file may be truncated.");
        }
        if (line.text().indexOf(UNDECODED) >= 0) {
            draft.warnOn(line.number(), "Some characters on %s could not be decoded. Save the file as UTF-8.");
        }
        rows++;
        fewestDecimals.merge(cells.size(), decimals, Math::min);
    }

    /** In pixels, arcsec or degrees. */
    public Point position(LineCells cells, Columns columns) {

        Point point =
                new Point(coordinate(cells, columns, columns.first()), coordinate(cells, columns, columns.second()));
        return columns.fromZero() ? point.plus(new Point(1, 1)) : point;
    }

    /** A reference point, which no later check would see. */
    public SkyPosition skyPosition(LineCells cells, Columns columns) {
        Point degrees = position(cells, columns);
        if (Math.abs(degrees.y()) > 90) {
            throw cells.wrong(columns.text(cells, ColumnRole.DEC), "the reference's Dec", "within ±90°");
        }
        return FrameResolver.sky(degrees);
    }

    /** After the last row. */
    public void finish() {
        marks.check(draft);
    }

    public StatedRedshift redshift(LineCells cells, Columns columns) {
        String cell = columns.text(cells, ColumnRole.Z);
        String estimate = columns.text(cells, ColumnRole.Z_PHOT);
        draft.readBy(columns, !isNull(cell) || !isNull(estimate));

        StatedRedshift stated = StatedRedshift.parse(cell);
        if (draft.option().subject() != Subject.TARGETS
                && !stated.isKnown()
                && !isMissing(cell)
                && !Numbers.isNumber(Numbers.bare(cell))) {
            draft.noteOn(cells.line().number(), "The redshift on %s is a limit or no number, and was not used.");
        }
        ErrorCells errors = new ErrorCells(cells, columns, draft);
        StatedRedshift estimated = StatedRedshift.parse(estimate).estimated(true);
        if (stated.isKnown()) {
            StatedRedshift flagged = stated.flagged(columns.text(cells, ColumnRole.Z_TYPE))
                    .estimated(Flags.isNo(columns.text(cells, ColumnRole.SPECTROSCOPIC))
                            || Flags.isYes(columns.text(cells, ColumnRole.PHOTOMETRIC)));
            return estimated.isKnown() && errors.areOfEstimates()
                    ? flagged
                    : flagged.withError(errors.ofRedshift(ColumnRole.Z_ERROR));
        }
        ColumnRole error = columns.has(ColumnRole.Z_PHOT_ERROR) ? ColumnRole.Z_PHOT_ERROR : ColumnRole.Z_ERROR;
        return estimated.isKnown() ? estimated.withError(errors.ofRedshift(error)) : estimated;
    }

    public static boolean isNull(String cell) {
        return isMissing(cell)
                || NULL_NUMBER.matcher(Numbers.inAscii(Numbers.bare(cell))).matches();
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty() || NO_VALUE.matcher(ColumnName.folded(cell)).matches();
    }

    public static boolean isEnabled(LineCells cells, Columns columns) {
        String cell = columns.text(cells, ColumnRole.ENABLED);
        boolean enabled = cell.isEmpty() || Flags.isYes(cell);
        if (!enabled && !Flags.isNo(cell)) {
            throw cells.wrong(cell, "enabled", "1 or 0");
        }
        return enabled;
    }

    private double coordinate(LineCells cells, Columns columns, ColumnRole role) {
        String cell = columns.text(cells, role);
        String decimal =
                role.isSky() ? Numbers.bare(cell).replace("°", " ").strip() : Numbers.ungrouped(Numbers.bare(cell));
        double value = Numbers.parse(decimal);
        if (!Double.isNaN(value)) {
            marks.see(cells.line(), decimal, value);
            FileUnit unit = columns.units().get(role);
            return unit == null ? value : value * unit.size();
        }
        String fields = Numbers.inAscii(Numbers.bare(cell));
        boolean inDegrees = columns.units().get(role) == FileUnit.DEGREE_FIELDS;
        return switch (role) {
            case RA ->
                Sexagesimal.parseRa(inDegrees ? fields.replaceFirst("[: ]", "d") : fields)
                        .orElseThrow(() -> cells.wrong(cell, "RA", "degrees or hh:mm:ss"));
            case DEC ->
                Sexagesimal.parseDec(fields).orElseThrow(() -> cells.wrong(cell, "Dec", "degrees or ±dd:mm:ss"));
            default -> throw cells.wrong(cell, Text.key(role), "a number");
        };
    }

    private static Parity parity(LineCells cells, Columns columns) {
        String cell = columns.text(cells, ColumnRole.PARITY);
        if (cell.isEmpty()) {
            String magnification = columns.text(cells, ColumnRole.MAGNIFICATION);
            return isNull(magnification) ? Parity.UNKNOWN : Parity.ofSign(Numbers.parse(Numbers.bare(magnification)));
        }
        String word = ColumnName.folded(cell);
        if (POSITIVE.contains(word) || NEGATIVE.contains(word)) {
            return POSITIVE.contains(word) ? Parity.POSITIVE : Parity.NEGATIVE;
        }
        return isNull(cell) ? Parity.UNKNOWN : Parity.ofSign(cells.number(cell, "the parity"));
    }
}

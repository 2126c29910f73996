package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** One row of any table, read by the roles of its columns. */
public record Row(LineCells cells, Columns columns, CatalogRows remarks) {
    /** Far beyond any image or field, and small enough that its powers stay finite. */
    public static final double LARGEST_COORDINATE = 1e12;

    private static final Set<String> POSITIVE =
            Set.of("+", "positive", "pos", "even", "min", "minimum", "max", "maximum");
    private static final Set<String> NEGATIVE = Set.of("-", "negative", "neg", "odd", "sad", "saddle");

    /** Empty where there is no such column. */
    public String text(ColumnRole role) {
        return columns.text(cells, role);
    }

    public int line() {
        return cells.line().number();
    }

    /** The remark has %s in place of the line. */
    public void note(String remark) {
        remarks.noteOn(line(), remark);
    }

    public void warn(String remark) {
        remarks.warnOn(line(), remark);
    }

    public ImageRow imageAt(Point position) {
        String order = text(ColumnRole.ORDER);
        String delay = text(ColumnRole.DELAY);
        LensedImage image = new LensedImage(
                text(ColumnRole.IMAGE),
                position,
                Numbers.isNull(order) ? OptionalInt.empty() : OptionalInt.of(cells.count(order, "the arrival order")),
                Numbers.isNull(delay)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(cells.number(Numbers.bare(delay), "the time delay")),
                parity(),
                line(),
                "",
                new ErrorCells(this).ofImage());
        return new ImageRow(
                text(ColumnRole.SYSTEM), text(ColumnRole.ID), image, redshift(), isEnabled(), remarks.block());
    }

    /** In pixels, arcsec or degrees. */
    public Point position() {
        remarks.watch().seeRow(this);
        return position(remarks.watch());
    }

    private Point position(DamageWatch watch) {
        Point point = new Point(coordinate(columns.first(), watch), coordinate(columns.second(), watch));
        return columns.fromZero() ? point.plus(new Point(1, 1)) : point;
    }

    /** Of a line that is none of the table's rows, and is not compared with them. */
    public Point place() {
        return position(new DamageWatch());
    }

    /** A reference point, which no later check would see. */
    public SkyPosition reference() {
        Point degrees = place();
        if (Math.abs(degrees.y()) > 90) {
            throw cells.wrong(text(ColumnRole.DEC), "the reference's Dec", "within ±90°");
        }
        return FrameResolver.sky(degrees);
    }

    public StatedRedshift redshift() {
        String cell = text(ColumnRole.Z);
        String estimate = text(ColumnRole.Z_PHOT);
        remarks.readBy(columns, !Numbers.isNull(cell) || !Numbers.isNull(estimate));
        StatedRedshift stated = StatedRedshift.parse(cell);
        if (remarks.option().subject() != Subject.TARGETS
                && !stated.isKnown()
                && !Numbers.isMissing(cell)
                && !Numbers.isNumber(Numbers.bare(cell))) {
            note("The redshift on %s is a limit or no number, and was not used.");
        }
        ErrorCells errors = new ErrorCells(this);
        StatedRedshift estimated = StatedRedshift.parse(estimate).estimated(true);
        if (stated.isKnown()) {
            StatedRedshift flagged = stated.flagged(text(ColumnRole.Z_TYPE))
                    .estimated(Flags.isNo(text(ColumnRole.SPECTROSCOPIC)) || Flags.isYes(text(ColumnRole.PHOTOMETRIC)));
            return estimated.isKnown() && errors.areOfEstimates()
                    ? flagged
                    : flagged.withError(errors.ofRedshift(ColumnRole.Z_ERROR));
        }
        ColumnRole error = columns.has(ColumnRole.Z_PHOT_ERROR) ? ColumnRole.Z_PHOT_ERROR : ColumnRole.Z_ERROR;
        return estimated.isKnown() ? estimated.withError(errors.ofRedshift(error)) : estimated;
    }

    public boolean isEnabled() {
        String cell = text(ColumnRole.ENABLED);
        boolean enabled = cell.isEmpty() || Flags.isYes(cell);
        if (!enabled && !Flags.isNo(cell)) {
            throw cells.wrong(cell, "enabled", "1 or 0");
        }
        return enabled;
    }

    private double coordinate(ColumnRole role, DamageWatch watch) {
        String cell = text(role);
        String bare = Numbers.bare(cell);
        String decimal = role.isSky() ? bare.replace('°', ' ').strip() : Numbers.ungrouped(bare);
        double value = Numbers.parse(decimal);
        FileUnit unit = columns.units().get(role);
        if (!Double.isNaN(value)) {
            watch.seeCoordinate(cells.line(), decimal, value);
            return unit == null ? value : value * unit.size();
        }
        String fields = Numbers.inAscii(bare);
        return switch (role) {
            case RA ->
                Sexagesimal.parseRa(unit == FileUnit.DEGREE_FIELDS ? fields.replaceFirst("[: ]", "d") : fields)
                        .orElseThrow(() -> cells.wrong(cell, "RA", "degrees or hh:mm:ss"));
            case DEC ->
                Sexagesimal.parseDec(fields).orElseThrow(() -> cells.wrong(cell, "Dec", "degrees or ±dd:mm:ss"));
            default -> throw cells.wrong(cell, Text.key(role), "a number");
        };
    }

    private Parity parity() {
        String cell = text(ColumnRole.PARITY);
        if (cell.isEmpty()) {
            return Parity.ofSign(Column.number(text(ColumnRole.MAGNIFICATION)));
        }
        String word = ColumnName.folded(cell);
        if (POSITIVE.contains(word) || NEGATIVE.contains(word)) {
            return POSITIVE.contains(word) ? Parity.POSITIVE : Parity.NEGATIVE;
        }
        return Numbers.isNull(cell) ? Parity.UNKNOWN : Parity.ofSign(cells.number(cell, "the parity"));
    }
}

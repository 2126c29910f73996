package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.TextTable;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the rows of a Lenstool file lie: in the frame that the last {@code #REFERENCE} line set. */
public final class LenstoolFrame {
    private static final Pattern REFERENCE =
            Pattern.compile("reference[\\s,;]++(\\d)(?:[.,]0++(?=[\\s;]|$))?(?:[\\s,;]++([\\d+.#-].*))?");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("\"[,;\\s]++\"|[,;] |\"");
    private static final Columns ON_SKY = Columns.of("id,ra,dec,-,-,-,z");
    private static final Columns OFFSETS = Columns.of("id,x,y,-,-,-,z");

    private final CatalogRows draft;

    private boolean absolute = true;
    private UnaryOperator<Point> toUnit = UnaryOperator.identity();
    private FileUnit unit = FileUnit.DEGREE;
    private Optional<SkyPosition> reference = Optional.empty();

    public LenstoolFrame(CatalogRows draft) {
        this.draft = draft;
    }

    public static boolean isStatedIn(FileHead sample) {
        return sample.lines().stream()
                .anyMatch(line -> line.isComment() && matcher(line).matches());
    }

    /** Each row of the file. A comment that is no #REFERENCE line is offered to the directives. */
    void forEach(Predicate<TextLine> directives, Consumer<Row> rows) {
        TextTable.laidOut(draft, "id,x,y,a,b,theta,z,mag")
                .forEach(
                        ON_SKY,
                        draft,
                        line -> follow(line) || directives.test(line),
                        given -> rows.accept(row(given.cells())));
    }

    /** With the columns of an image. A galaxy has its position in the same place. */
    Row row(LineCells cells) {
        return new Row(cells, absolute ? ON_SKY : OFFSETS, draft);
    }

    public Point inUnit(Point written) {
        return toUnit.apply(written);
    }

    public FileUnit unit() {
        return unit;
    }

    Optional<SkyPosition> reference() {
        return reference;
    }

    /** Whether the comment is a #REFERENCE line. */
    public boolean follow(TextLine line) {
        Matcher stated = matcher(line);
        if (!stated.matches()) {
            return false;
        }
        String values = stated.group(2) == null ? "" : stated.group(2);
        List<String> cells = Separator.SPACES.split(values);
        set(
                stated.group(1),
                new LineCells(
                        line,
                        cells.size() >= 2 ? cells : draft.head().separator().split(values)));
        return true;
    }

    private static Matcher matcher(TextLine line) {
        return REFERENCE.matcher(
                BETWEEN_CELLS.matcher(ColumnName.folded(line.comment())).replaceAll(" "));
    }

    private void set(String mode, LineCells values) {
        FileUnit before = unit;
        absolute = "0".equals(mode);
        switch (mode) {
            case "0" -> inDegrees(values);
            case "1", "3" -> relative(values, "1".equals(mode));
            case "2" -> inPixels(values);
            default -> throw values.line().error("#REFERENCE has the modes 0, 1, 2 and 3. Correct the line.");
        }
        if (unit != before && !draft.rows().isEmpty()) {
            throw values.line()
                    .error("the rows above and below this #REFERENCE are in frames that cannot be combined."
                            + " Split the file here.");
        }
    }

    private void inDegrees(LineCells values) {
        unit = FileUnit.DEGREE;
        toUnit = UnaryOperator.identity();
        if (values.looksLikeData()) {
            reference = reference.or(() -> Optional.of(position(values, false)));
        }
    }

    private void inPixels(LineCells values) {
        Point origin = values.size() == 0
                ? Point.ORIGIN
                : new Point(values.number(0, "the reference's x"), values.number(1, "its y"));
        unit = FileUnit.PIXEL;
        toUnit = origin::plus;
    }

    private void relative(LineCells values, boolean sexagesimal) {
        SkyPosition origin = values.size() == 0 ? new SkyPosition(0, 0) : position(values, sexagesimal);
        if (origin.raDeg() == 0 && origin.decDeg() == 0) {
            unit = FileUnit.ARCSEC;
            toUnit = UnaryOperator.identity();
            draft.note("#REFERENCE names no place other than 0 0, so positions are arcsec with no place on the sky.");
            return;
        }
        LenstoolPlane plane = new LenstoolPlane(origin);
        unit = FileUnit.DEGREE;
        toUnit = plane::toDegrees;
        reference = reference.or(() -> Optional.of(origin));
    }

    private SkyPosition position(LineCells values, boolean sexagesimal) {
        boolean spread = values.numberCount() >= 6 && sexagesimal;
        Columns layout = Columns.of(spread ? "ra,ra,ra,dec,dec,dec" : "ra,dec");
        return new Row(values, layout, draft).reference();
    }
}

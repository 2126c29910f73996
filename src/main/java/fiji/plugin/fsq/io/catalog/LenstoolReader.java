package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.RowNaming;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lenstool's {@code id x y a b theta z mag}, in the frame that the last {@code #REFERENCE} line set. */
final class LenstoolReader {
    /** Starts the rows of a system that is switched off, which Lenstool then takes for comments. */
    static final String OFF = "#OFF ";

    private static final Pattern REFERENCE =
            Pattern.compile("reference[\\s,;]++(\\d)(?:[.,]0++(?=[\\s;]|$))?(?:[\\s,;]++([\\d+.#-].*))?");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("\"[,;\\s]++\"|[,;] |\"");
    private static final int FULL_WIDTH = 8;
    private static final Columns OFFSETS = Columns.of("id,x,y,-,-,-,z");
    private static final Columns DEGREES = Columns.of("id,ra,dec,-,-,-,z");

    private final CatalogRows draft;
    private final FileHead sample;
    private final RowParser parser;
    private Columns columns = DEGREES;
    private UnaryOperator<Point> toUnit = UnaryOperator.identity();
    private FileUnit unit = FileUnit.DEGREE;
    private Optional<SkyPosition> reference = Optional.empty();

    private LenstoolReader(CatalogRows draft, FileHead sample) {
        this.draft = draft;
        this.sample = sample;
        this.parser = new RowParser(draft);
    }

    static boolean hasReference(FileHead sample) {
        return sample.lines().stream()
                .anyMatch(line -> line.isComment() && reference(line).matches());
    }

    static boolean recognizes(FileHead sample) {
        return sample.width() == FULL_WIDTH
                && sample.mostRows(cells -> cells.numberCount() >= FULL_WIDTH - 1)
                && (FrameResolver.hasSkyAt(sample, 1) || !FrameResolver.hasSkyAt(sample, 2));
    }

    static Catalog read(CatalogRows draft, FileHead sample) {
        LenstoolReader reader = new LenstoolReader(draft, sample);
        DataLines.of(draft, sample).forEach((cells, block) -> draft.add(reader.row(cells, block)), reader::directive);
        reader.parser.finish();
        RowNaming.apply(draft);
        if (hasReference(sample)) {
            return FrameResolver.finish(draft, reader.unit, reader.reference);
        }
        if (draft.option().unit().isEmpty()) {
            draft.note("There is no #REFERENCE line, so positions were read as RA and Dec in degrees.");
        }
        return FrameResolver.finish(draft, draft.option().unit().orElse(FileUnit.DEGREE));
    }

    private static Matcher reference(TextLine line) {
        return REFERENCE.matcher(
                BETWEEN_CELLS.matcher(ColumnName.folded(line.comment())).replaceAll(" "));
    }

    private ImageRow row(LineCells cells, int block) {
        if (cells.size() < 3
                || cells.size() > FULL_WIDTH && sample.width() <= FULL_WIDTH && cells.numberCount() > FULL_WIDTH) {
            throw cells.wrongCount("Lenstool's rows are: id x y a b theta z mag");
        }
        if (cells.size() < sample.width() && !columns.isOnSky()) {
            throw cells.wrongCount("the other rows have " + sample.width());
        }
        ImageRow row = parser.parse(cells, columns, block);
        return row.movedTo(toUnit.apply(row.position()));
    }

    private boolean directive(TextLine line) {
        Matcher stated = reference(line);
        if (stated.matches()) {
            String values = stated.group(2) == null ? "" : stated.group(2);
            List<String> cells = Separator.SPACES.split(values);
            setReference(
                    stated.group(1),
                    new LineCells(
                            line, cells.size() >= 2 ? cells : sample.separator().split(values)));
            return true;
        }
        if (line.text().startsWith(OFF)) {
            LineCells cells =
                    new LineCells(line, Separator.SPACES.split(line.text().substring(OFF.length())));
            if (cells.size() == FULL_WIDTH && cells.looksLikeData()) {
                draft.add(row(cells, 0).switchedOff());
                return true;
            }
        }
        return false;
    }

    private void setReference(String mode, LineCells values) {
        FileUnit before = unit;
        columns = "0".equals(mode) ? DEGREES : OFFSETS;
        switch (mode) {
            case "0" -> absolute(values);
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

    private void absolute(LineCells values) {
        unit = FileUnit.DEGREE;
        toUnit = UnaryOperator.identity();
        if (values.looksLikeData()) {
            reference = reference.or(() -> Optional.of(position(values, false)));
        }
    }

    private void inPixels(LineCells values) {
        Point origin = values.size() == 0
                ? Point.ORIGIN
                : new Point(values.number(values.text(0), "the reference's x"), values.number(values.text(1), "its y"));
        unit = FileUnit.PIXEL;
        toUnit = origin::plus;
    }

    /** Lenstool's offsets are differences in RA and Dec, not places on a tangent plane. */
    private void relative(LineCells values, boolean sexagesimal) {
        SkyPosition origin = values.size() == 0 ? new SkyPosition(0, 0) : position(values, sexagesimal);
        if (origin.raDeg() == 0 && origin.decDeg() == 0) {
            unit = FileUnit.ARCSEC;
            toUnit = UnaryOperator.identity();
            draft.note("#REFERENCE names no place other than 0 0, so positions are arcsec with no place on the sky.");
            return;
        }
        double arcsecPerRaDegree = 3600 * Math.cos(Math.toRadians(origin.decDeg()));
        unit = FileUnit.DEGREE;
        toUnit = offset -> new Point(
                new SkyPosition(origin.raDeg() - offset.x() / arcsecPerRaDegree, 0).raDeg(),
                origin.decDeg() + offset.y() / 3600);
        reference = reference.or(() -> Optional.of(origin));
    }

    private SkyPosition position(LineCells values, boolean sexagesimal) {
        boolean spread = values.numberCount() >= 6 && sexagesimal;
        Columns layout = Columns.of(spread ? "ra,ra,ra,dec,dec,dec" : "ra,dec");
        Point degrees = new RowParser(draft).parse(values, layout, 0).position();
        if (Math.abs(degrees.y()) > 90) {
            throw values.wrong(values.text(1), "the reference's Dec", "within ±90°");
        }
        return FrameResolver.sky(degrees);
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.lenstool.LenstoolFrame;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.PaperHabits;
import fiji.plugin.fsq.io.table.Roles;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A table of members, targets or parts, with its rows placed in a catalog's frame. */
final class PositionList {

    /** In sizes of the field of the lensed images. */
    private static final double NEAR = 10;

    private final CatalogInput input;
    private final Catalog catalog;
    private final Spread images;
    private final InputTable table;
    private final Columns columns;

    private final String things;
    private int count;

    PositionList(CatalogInput input, Catalog catalog) {
        this.input = input;
        this.catalog = catalog;
        images = Spread.of(catalog.positions());
        things = Text.key(input.option().subject());

        table = Ds9Table.isDeclaredIn(input.head()) ? Ds9Table.of(input) : input.table();

        Optional<SkyPosition> field = catalog.frame().sky().map(sky -> sky.toSky(Point.mean(catalog.positions())));
        columns = Roles.of(table, input.draft(), field, LenstoolFrame.isStatedIn(input.head()));
        if (!columns.hasPositions()) {
            throw input.refusal();
        }
        if (!table.isNamed() && !input.option().placesColumns()) {
            warnOfUnknownHeader(input.head());
        }
    }

    InputTable table() {
        return table;
    }

    Columns columns() {
        return columns;
    }

    CatalogRows remarks() {
        return input.draft();
    }

    FsqException error(String problem) {
        return input.error(problem);
    }

    /** Whether it lies so far from the lensed images that it can have nothing to do with them. */
    boolean isFar(Point position) {
        return position.distanceTo(images.mean()) > NEAR * images.reach();
    }

    /** For a list whose rows are all used, wherever they lie. */
    static void requireWithinLimits(LineCells cells, Point position) {
        if (!(position.length() < Row.LARGEST_COORDINATE)) {
            throw cells.line().error("this lies nowhere near the lensed images. Correct the line.");
        }
    }

    /** Each row that has a position. */
    void forEach(BiConsumer<Row, Point> rows) {
        LenstoolFrame frame = new LenstoolFrame(input.draft());
        boolean fromLenstool = LenstoolFrame.isStatedIn(input.head());
        FileUnit unit = fromLenstool
                ? FileUnit.DEGREE
                : input.option().unit().or(columns::unit).orElseGet(this::guessUnit);
        String wayOut = "Give them in RA and Dec or with a #REFERENCE line, or choose their columns with "
                + input.option().subject().option() + ".";
        table.forEach(columns, remarks(), frame::follow, new PaperHabits(row -> {
            check(row.cells());
            Point position = frame.inUnit(unit.toBase(row.position()));
            FileUnit base = fromLenstool ? frame.unit() : unit.base();
            rows.accept(
                    row,
                    FrameResolver.into(
                            catalog.frame(), position, base, remarks().file(), wayOut));
        }));
        if (count == 0) {
            throw input.error("there are no " + things + " in this file. Check that it is the right one, and whole.");
        }
    }

    /** The catalog with what was said of this list, after a title such as "Members". */
    Catalog withRemarks(Catalog whole, String title, int used) {
        remarks().note(Text.count(used, "row") + " used.");
        return remarks().withReading(remarks().saidOf(whole, title), used + " of " + count + " " + things);
    }

    private void warnOfUnknownHeader(FileHead head) {
        String warning =
                "There may be a header on %s, but it names neither RA and Dec nor x and y, so the columns were guessed. Rename them, or use ";
        for (TextLine line : head.lines()) {
            if (line.hasContent()
                    && line.number() < head.firstDataLine()
                    && LineCells.of(line, head.separator()).size() == head.width()) {
                remarks()
                        .warnOn(
                                line.number(),
                                warning + input.option().subject().option() + ".");
            }
        }
    }

    private void check(LineCells cells) {
        CatalogLimit.LIST_ROWS.check(++count, cells.line());
        // Without a header, only the count shows that a cell is missing and the others have moved.
        if (!table.isNamed()
                && input.head().separator().withTabsAsSpaces() == Separator.SPACES
                && Brightness.in(columns).stream()
                        .anyMatch(light -> light.column().place() >= cells.size())) {
            throw cells.wrongCount("the other rows have " + input.head().width());
        }
    }

    private FileUnit guessUnit() {
        if (FrameResolver.areOnSky(
                columns.get(ColumnRole.X).values(), columns.get(ColumnRole.Y).values(), Optional.empty())) {
            return FileUnit.DEGREE;
        }
        FileUnit own = FileUnit.of(catalog.frame());
        remarks().note("No unit is stated, so x and y were taken in the images' frame (" + Text.key(own) + ").");
        return own;
    }
}

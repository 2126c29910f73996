package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.PaperHabits;
import fiji.plugin.fsq.io.table.RowFitter;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.table.TableHeader;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of members or of targets. It is read as a catalog's is, but its rows belong to no systems. */
final class PositionList {
    interface Layout {
        /** Where there is no header: names for the columns after the position, which starts at this place. */
        List<String> after(int first, CatalogInput input);
    }

    static final int MOST_ROWS = 100_000;

    private final CatalogInput input;
    private final Catalog catalog;
    private final String things;

    private final List<ColumnName> names;
    private final Columns columns;
    private final RowParser parser;
    private LenstoolFrame frame;
    private int count;

    private PositionList(CatalogInput input, Catalog catalog, String things, List<ColumnName> names, Columns columns) {
        this.input = input;
        this.catalog = catalog;
        this.things = things;
        this.names = names;
        this.columns = columns.without(ColumnRole.MAG);
        parser = new RowParser(input.draft());
        frame = new LenstoolFrame(input);
    }

    /** The things are named in messages, as in "members". */
    static PositionList of(CatalogInput input, Catalog catalog, String things, Layout layout) {
        if (input.header().isEmpty()) {
            List<String> guessed = guess(input, catalog, layout);
            List<ColumnName> names = guessed.stream().map(ColumnName::of).toList();
            return new PositionList(input, catalog, things, names, Columns.of(String.join(",", guessed)));
        }
        TableHeader header = input.header().get();
        Columns columns = input.columns().orElseThrow();
        List<LineCells> rows = header.firstRows(input.head(), columns);
        boolean hasPlane = columns.has(ColumnRole.X) && columns.has(ColumnRole.Y);
        boolean skyIsEmpty =
                !rows.isEmpty() && rows.stream().allMatch(row -> RowParser.isMissing(columns.text(row, ColumnRole.RA)));
        boolean skyServes = !hasPlane || catalog.frame().sky().isPresent() && !skyIsEmpty;
        Columns used = skyServes ? columns : columns.without(ColumnRole.RA, ColumnRole.DEC);
        header.explain(used, input.draft());
        return new PositionList(input, catalog, things, header.namesWithUnits(input.head()), used);
    }

    private static List<String> guess(CatalogInput input, Catalog catalog, Layout layout) {
        FileHead head = input.head();
        if (head.rows().isEmpty()) {
            throw input.error("there are no rows with positions in this file. Check that it is the right one.");
        }
        OptionalInt sky = IntStream.range(0, Math.min(3, head.width() - 1))
                .filter(place -> FrameResolver.hasSkyAt(head, place) || isNearInDegrees(head, place, catalog))
                .findFirst();
        int first = LenstoolFrame.isStatedIn(head) ? 1 : sky.orElseGet(() -> startsWithIds(head) ? 1 : 0);
        List<String> names = new ArrayList<>(List.of("id", "-").subList(0, first));
        names.addAll(sky.isPresent() ? List.of("ra", "dec") : List.of("x", "y"));
        names.addAll(layout.after(first, input));
        String read = "read as " + String.join(",", names) + ".";
        input.draft().note("No header names the columns, so they were " + read);
        for (TextLine line : head.lines()) {
            if (line.hasContent()
                    && line.number() < head.firstDataLine()
                    && LineCells.of(line, head.separator()).size() == head.width()) {
                input.draft()
                        .warn("Line " + line.number() + " may be a header, but it names neither RA and Dec"
                                + " nor x and y, so the columns were " + read + " Rename its columns.");
            }
        }
        return names;
    }

    private static boolean isNearInDegrees(FileHead head, int place, Catalog catalog) {
        Optional<SkyMapping> sky = catalog.frame().sky();
        return sky.isPresent() && FrameResolver.liesNear(head, place, sky.get().toSky(Point.mean(catalog.positions())));
    }

    /** Ids are words, or numbers with fewer decimals than the positions after them. */
    private static boolean startsWithIds(FileHead head) {
        return head.width() > 2
                && (head.mostRows(row -> !Numbers.isNumber(row.text(0)))
                        || head.column(0).stream().allMatch(cell -> Numbers.isWhole(cell) && Numbers.parse(cell) >= 0)
                                && !head.column(1).stream().allMatch(Numbers::isWhole)
                        || head.width() > 3
                                && head.column(0).stream().allMatch(Numbers::isWhole)
                                && head.column(2).stream().allMatch(Numbers::isWhole)
                        || head.width() >= LenstoolReader.FULL_WIDTH - 1);
    }

    /** Of the columns whose names' stems match a pattern. */
    IntStream places(String stems) {
        return IntStream.range(0, names.size())
                .filter(place -> names.get(place).stem().matches(stems));
    }

    Stream<String> names(String stems) {
        return places(stems).mapToObj(place -> names.get(place).text());
    }

    boolean hasLenstoolsRows() {
        return input.header().isEmpty() && input.head().width() >= 7;
    }

    List<Brightness> brightnesses() {
        return Brightness.among(names, columns);
    }

    /** To judge columns by their values. */
    List<LineCells> firstRows() {
        return input.header()
                .map(known -> known.firstRows(input.head(), columns))
                .orElse(input.head().rows());
    }

    Stream<String> firstCells(int place) {
        return firstRows().stream().map(row -> row.text(place)).filter(cell -> !RowParser.isNull(cell));
    }

    Columns columns() {
        return columns;
    }

    CatalogRows remarks() {
        return input.draft();
    }

    StatedRedshift redshift(LineCells cells) {
        return parser.redshift(cells, columns);
    }

    /** Each row that has a position. It can be called again. */
    void forEach(Consumer<LineCells> rows) {
        DataLines lines = input.header()
                .map(header -> DataLines.below(remarks(), header))
                .orElseGet(() -> DataLines.of(remarks(), input.head()));
        Optional<RowFitter> fitter = input.header().map(header -> new RowFitter(columns, header.separator()));
        frame = new LenstoolFrame(input);
        count = 0;
        new PaperHabits(columns, remarks()).walk(lines, fitter, frame::follow, (cells, block) -> {
            check(cells);
            rows.accept(cells);
        });
        parser.finish();
        if (count == 0) {
            throw error("there are no " + things + " in this file. Check that it is the right one, and whole.");
        }
    }

    /** The same, with its position in the catalog's frame. */
    void forEachPlaced(BiConsumer<LineCells, Point> rows) {
        List<Point> positions = new ArrayList<>();
        forEach(cells -> positions.add(frame.inUnit(parser.position(cells, columns))));
        UnaryOperator<Point> toCatalog = toCatalog(positions);
        forEach(cells -> rows.accept(cells, toCatalog.apply(positions.get(count - 1))));
    }

    private void check(LineCells cells) {
        parser.watchForTruncation(cells);
        if (++count > MOST_ROWS) {
            throw cells.line().error(CatalogLimits.exceeded(MOST_ROWS, things) + " Keep those near the images.");
        }
        // Without a header, only the count shows that a cell is missing and the others have moved.
        if (input.header().isEmpty()
                && input.head().separator().withTabsAsSpaces() == Separator.SPACES
                && cells.size() < columns.width()
                && !columns.has(ColumnRole.Z)) {
            throw cells.wrongCount("the other rows have " + input.head().width());
        }
    }

    /** The map from the file's positions to the catalog's. Those in no stated unit are degrees if they look so. */
    private UnaryOperator<Point> toCatalog(List<Point> positions) {
        FileUnit named = columns.isOnSky() ? FileUnit.DEGREE : columns.units().get(ColumnRole.X);
        Optional<FileUnit> unit = Optional.ofNullable(LenstoolFrame.isStatedIn(input.head()) ? frame.unit() : named)
                .map(FileUnit::base);
        FileUnit own = catalog.frame().unit() == Unit.PIXEL ? FileUnit.PIXEL : FileUnit.ARCSEC;
        FileUnit read = unit.orElseGet(() -> FrameResolver.looksLikeDegrees(positions) ? FileUnit.DEGREE : own);
        if (read == FileUnit.DEGREE) {
            SkyMapping sky = catalog.frame()
                    .sky()
                    .orElseThrow(() -> error(
                            "the " + things + " are in RA and Dec, but the lensed images have no place on the sky."
                                    + " Give an image with a WCS, or " + things + " in the images' x and y."));
            return degrees -> sky.fromSky(FrameResolver.sky(degrees));
        }
        if (read != own || catalog.frame().reference().isPresent()) {
            throw error("the " + things + " are in " + (unit.isPresent() ? Text.key(read) : "x and y")
                    + " with no place on the sky, which is not the lensed images' frame."
                    + " Give them in RA and Dec, or with a #REFERENCE line.");
        }
        if (unit.isEmpty()) {
            remarks().note("No unit is stated, so x and y were taken in the images' frame (" + Text.key(own) + ").");
        }
        return UnaryOperator.identity();
    }

    FsqException error(String problem) {
        return input.error(problem);
    }

    /** The catalog with what was said of this list, after a title such as "Members". */
    Catalog withRemarks(Catalog whole, String title, int used) {
        remarks().note(Text.count(used, "row") + " used.");
        return remarks().saidOf(whole, title);
    }
}

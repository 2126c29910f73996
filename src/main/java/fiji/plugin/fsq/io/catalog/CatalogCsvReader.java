package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageRow;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.MeasuredDelays;
import fiji.plugin.fsq.io.table.Roles;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Reads our own CSV. Unlike other tables it is taken at its word: no name is split and no value dropped. */
final class CatalogCsvReader implements FormatReader {
    /** Well above what a spreadsheet's rounding does, and below any edit that is meant. */
    private static final double SKY_TOLERANCE_ARCSEC = 0.02;

    /** The label of a row that stands for a system without images. */
    private static final String NO_IMAGE = "no image";

    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return input.head().lines().stream()
                .anyMatch(line -> line.isComment()
                        && CatalogCsv.SIGNATURE.matcher(line.comment()).matches());
    }

    @Override
    public boolean ignoresColumns() {
        return true;
    }

    @Override
    public Catalog read(CatalogInput input) {
        Catalog stored = stored(input);
        CatalogRows draft = input.draft();
        // A picture's clicks may be half typed, but a file is meant to be whole.
        stored.systems().forEach(system -> MeasuredDelays.check(system, draft));
        return draft.withImagesRead(
                draft.toCatalog(stored.frame(), stored.systems()).withCluster(stored.cluster()));
    }

    static Catalog stored(CatalogInput input) {
        CatalogRows draft = input.draft();
        List<TextLine> comments =
                input.head().lines().stream().filter(TextLine::isComment).toList();
        checkVersion(draft.file(), comments);
        Frame frame = FrameLines.parse(draft.file(), comments);
        InputTable table = input.table();
        if (!table.isNamed()) {
            throw input.error("the header system,image,x,y is missing. If the file is truncated, copy it again.");
        }
        Columns columns = Roles.asNamed(table, ColumnOption.NONE);
        if (!Stream.of(ColumnRole.SYSTEM, ColumnRole.X, ColumnRole.Y).allMatch(columns::has)) {
            throw table.header().error("the columns system, x and y are needed. Put them back, or use format=table.");
        }
        Pass pass = new Pass(draft, frame, columns);
        table.forEach(columns, (cells, block) -> draft.add(pass.row(cells)));
        pass.parser.finish();

        return draft.toCatalog(
                        frame, draft.bySystem().stream().map(Pass::system).toList())
                .withCluster(FrameLines.cluster(comments));
    }

    private static void checkVersion(TextFile file, List<TextLine> comments) {
        for (TextLine line : comments) {
            Matcher signature = CatalogCsv.SIGNATURE.matcher(line.comment());
            if (signature.matches()) {
                int version = new LineCells(line, List.of()).count(signature.group(1), "the format's version");
                if (version > CatalogCsv.VERSION) {
                    throw line.error("this catalog is in version " + version + " of the format, and this release reads"
                            + " up to version " + CatalogCsv.VERSION + ". Update FSQ.");
                }
                return;
            }
        }
        throw file.error("this is not an FSQ catalog, whose first line is \"# fsq-catalog 1\". Try format=auto.");
    }

    /** One reading of one file. */
    private static final class Pass {
        private final CatalogRows draft;
        private final Frame frame;
        private final Columns columns;
        private final Columns plane;
        private final RowParser parser;

        Pass(CatalogRows draft, Frame frame, Columns columns) {
            this.draft = draft;
            this.frame = frame;
            this.columns = columns;
            this.plane = columns.without(ColumnRole.RA, ColumnRole.DEC);
            this.parser = new RowParser(draft);
        }

        private ImageRow row(LineCells cells) {
            if (!cells.line().ended()
                    && columns.has(ColumnRole.ENABLED)
                    && columns.text(cells, ColumnRole.ENABLED).isEmpty()) {
                throw cells.wrong("", "enabled", "1 or 0");
            }
            String name = NameEscapes.decode(columns.text(cells, ColumnRole.SYSTEM));
            if (isEmpty(cells, ColumnRole.IMAGE, ColumnRole.X, ColumnRole.Y, ColumnRole.RA, ColumnRole.DEC)) {
                LensedImage none = new LensedImage(
                        "",
                        Point.ORIGIN,
                        OptionalInt.empty(),
                        OptionalDouble.empty(),
                        Parity.UNKNOWN,
                        cells.line().number());
                return new ImageRow(name, NO_IMAGE, none, redshift(cells), RowParser.isEnabled(cells, columns), 0);
            }
            ImageRow row = placed(cells);
            LensedImage image = row.image()
                    .withId(NameEscapes.decode(columns.text(cells, ColumnRole.IMAGE)))
                    .withLenstoolRow(NameEscapes.decode(columns.text(cells, ColumnRole.LENSTOOL)));
            String delay = columns.text(cells, ColumnRole.DELAY);
            return new ImageRow(
                    name,
                    "",
                    Numbers.isNumber(delay)
                            ? image.withTiming(OptionalDouble.of(Numbers.parse(delay)), image.parity())
                            : image,
                    redshift(cells),
                    row.enabled(),
                    0);
        }

        private StatedRedshift redshift(LineCells cells) {
            double plain = Numbers.parse(columns.text(cells, ColumnRole.Z));
            StatedRedshift stated = parser.redshift(cells, plane);
            return Double.isNaN(plain) ? stated : new StatedRedshift(plain, stated.estimate(), stated.error());
        }

        private ImageRow placed(LineCells cells) {
            if (frame.sky().isEmpty() || !columns.isOnSky() || isEmpty(cells, ColumnRole.RA, ColumnRole.DEC)) {
                return parser.parse(cells, plane, 0);
            }
            SkyMapping sky = frame.sky().get();
            ImageRow onSky = parser.parse(cells, columns, 0);
            SkyPosition stated = FrameResolver.sky(onSky.position());
            if (isEmpty(cells, ColumnRole.X, ColumnRole.Y)) {
                return onSky.movedTo(sky.fromSky(stated));
            }
            ImageRow row = parser.parse(cells, plane, 0);
            if (sky.toSky(row.position()).arcsecTo(stated) > SKY_TOLERANCE_ARCSEC) {
                draft.warnOn(
                        row.line(),
                        "RA and Dec disagree with x and y on %s; x and y were used (to use RA and Dec, empty x and y).");
            }
            return row;
        }

        private boolean isEmpty(LineCells cells, ColumnRole... roles) {
            return Arrays.stream(roles)
                    .allMatch(role -> columns.text(cells, role).isEmpty());
        }

        private static ImageSystem system(List<ImageRow> rows) {
            return new ImageSystem(
                    rows.get(0).system(),
                    rows.stream()
                            .filter(row -> !NO_IMAGE.equals(row.label()))
                            .map(ImageRow::image)
                            .toList(),
                    rows.stream()
                            .mapToDouble(row -> row.redshift().value())
                            .filter(Double::isFinite)
                            .findFirst(),
                    rows.stream().anyMatch(row -> row.redshift().estimate()),
                    rows.stream().allMatch(ImageRow::enabled),
                    rows.stream()
                            .flatMapToDouble(row -> row.redshift().statedError().stream())
                            .findFirst());
        }
    }
}

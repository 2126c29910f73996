package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Reads our own CSV. Unlike other tables it is taken at its word: no name is split and no value dropped. */
final class CatalogCsvReader {
    /** Well above what a spreadsheet's rounding does, and below any edit that is meant. */
    private static final double SKY_TOLERANCE_ARCSEC = 0.02;

    /** The label of a row that stands for a system without images. */
    private static final String NO_IMAGE = "no image";

    private final RowDraft draft;
    private final Frame frame;
    private final Columns columns;
    private final Columns plane;
    private final RowParser parser;
    private final Tally disagreeing = new Tally("line");

    private CatalogCsvReader(RowDraft draft, Frame frame, Columns columns) {
        this.draft = draft;
        this.frame = frame;
        this.columns = columns;
        this.plane = columns.without(Role.RA, Role.DEC);
        this.parser = new RowParser(draft);
    }

    static Catalog read(RowDraft draft, Sample sample) {
        List<Line> comments = sample.lines().stream().filter(Line::isComment).toList();
        checkVersion(draft.file(), comments);
        Frame frame = FrameLines.parse(draft.file(), comments);
        Header header = Header.find(sample, Map.of())
                .orElseThrow(() -> draft.file()
                        .error("the header system,image,x,y is missing. If the file is truncated, copy it again."));
        Columns columns = header.columns(sample, ColumnOption.NONE);
        if (!Stream.of(Role.SYSTEM, Role.X, Role.Y).allMatch(columns::has)) {
            throw header.line().error("the columns system, x and y are needed. Put them back, or use format=table.");
        }
        CatalogCsvReader reader = new CatalogCsvReader(draft, frame, columns);
        RowFitter fitter = new RowFitter(columns, header.separator());
        DataLines.below(draft, header).forEach((cells, block) -> draft.add(reader.row(fitter.fit(cells))));
        reader.parser.finish();
        reader.disagreeing.report(
                draft::warn,
                "RA and Dec disagree with x and y on %s; x and y were used (to use RA and Dec, empty x and y).");
        return draft.toCatalog(
                frame, draft.bySystem().stream().map(CatalogCsvReader::system).toList());
    }

    private static void checkVersion(TextFile file, List<Line> comments) {
        for (Line line : comments) {
            Matcher signature = CatalogCsv.SIGNATURE.matcher(line.comment());
            if (signature.matches()) {
                int version = new Cells(line, List.of()).count(signature.group(1), "the format's version");
                if (version > CatalogCsv.VERSION) {
                    throw line.error("this catalog is in version " + version + " of the format, and this release reads"
                            + " up to version " + CatalogCsv.VERSION + ". Update FSQ.");
                }
                return;
            }
        }
        throw file.error("this is not an FSQ catalog, whose first line is \"# fsq-catalog 1\". Try format=auto.");
    }

    private Row row(Cells cells) {
        if (!cells.line().ended()
                && columns.has(Role.ENABLED)
                && columns.text(cells, Role.ENABLED).isEmpty()) {
            throw cells.wrong("", "enabled", "1 or 0");
        }
        String name = Escapes.decode(columns.text(cells, Role.SYSTEM));
        if (isEmpty(cells, Role.IMAGE, Role.X, Role.Y, Role.RA, Role.DEC)) {
            LensedImage none = new LensedImage(
                    "",
                    Point.ORIGIN,
                    OptionalInt.empty(),
                    OptionalDouble.empty(),
                    Parity.UNKNOWN,
                    cells.line().number());
            double redshift = Numbers.parse(columns.text(cells, Role.Z));
            return new Row(name, NO_IMAGE, none, redshift, RowParser.isEnabled(cells, columns), 0);
        }
        return placed(cells).named(name, Escapes.decode(columns.text(cells, Role.IMAGE)));
    }

    private Row placed(Cells cells) {
        if (frame.sky().isEmpty() || !columns.isOnSky() || isEmpty(cells, Role.RA, Role.DEC)) {
            return parser.parse(cells, plane, 0);
        }
        SkyMapping sky = frame.sky().get();
        Row onSky = parser.parse(cells, columns, 0);
        SkyPosition stated = Framing.sky(onSky.position());
        if (isEmpty(cells, Role.X, Role.Y)) {
            return onSky.movedTo(sky.fromSky(stated));
        }
        Row row = parser.parse(cells, plane, 0);
        if (sky.toSky(row.position()).arcsecTo(stated) > SKY_TOLERANCE_ARCSEC) {
            disagreeing.add(row.line());
        }
        return row;
    }

    private boolean isEmpty(Cells cells, Role... roles) {
        return Arrays.stream(roles).allMatch(role -> columns.text(cells, role).isEmpty());
    }

    private static ImageSystem system(List<Row> rows) {
        return new ImageSystem(
                rows.get(0).system(),
                rows.stream()
                        .filter(row -> !NO_IMAGE.equals(row.label()))
                        .map(Row::image)
                        .toList(),
                rows.stream()
                        .mapToDouble(Row::redshift)
                        .filter(Double::isFinite)
                        .findFirst(),
                rows.stream().allMatch(Row::enabled));
    }
}

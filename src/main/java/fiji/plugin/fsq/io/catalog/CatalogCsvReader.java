package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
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
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads our own CSV. Unlike other tables it is taken at its word: no name is split and no value dropped. */
final class CatalogCsvReader implements FormatReader {
    /** Well above what a spreadsheet's rounding does, and below any edit that is meant. */
    private static final double SKY_TOLERANCE_ARCSEC = 0.02;

    /** The label of a row that stands for a system without images. */
    private static final String NO_IMAGE = "no image";

    @Override
    public boolean isDeclaredBy(CatalogInput input) {
        return new CsvComments(input.draft()).isSigned();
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
        CsvComments comments = new CsvComments(draft);
        comments.checkVersion();
        Frame frame = comments.frame();
        InputTable table = input.table();
        if (!table.isNamed()) {
            throw input.error("the header system,image,x,y is missing. If the file is truncated, copy it again.");
        }
        Columns columns = Roles.asNamed(table, ColumnOption.NONE);
        if (!Stream.of(ColumnRole.SYSTEM, ColumnRole.X, ColumnRole.Y).allMatch(columns::has)) {
            throw table.header().error("the columns system, x and y are needed. Put them back, or use format=table.");
        }
        Columns plane = columns.without(ColumnRole.RA, ColumnRole.DEC);
        table.forEach(columns, draft, row -> draft.add(image(new Row(row.cells(), plane, draft), row, frame)));
        List<ImageSystem> systems =
                draft.bySystem().stream().map(CatalogCsvReader::system).toList();
        return draft.toCatalog(frame, systems).withCluster(comments.cluster());
    }

    /** The row is given twice: without its RA and Dec, and with them. */
    private static ImageRow image(Row row, Row onSky, Frame frame) {
        if (!row.cells().line().ended() && row.columns().has(ColumnRole.ENABLED) && isEmpty(row, ColumnRole.ENABLED)) {
            throw row.cells().wrong("", "enabled", "1 or 0");
        }
        boolean none = isEmpty(onSky, ColumnRole.IMAGE, ColumnRole.X, ColumnRole.Y, ColumnRole.RA, ColumnRole.DEC);
        ImageRow read = row.imageAt(none ? Point.ORIGIN : position(row, onSky, frame));
        LensedImage image = read.image()
                .withId(NameEscapes.decode(read.image().id()))
                .withLenstoolRow(NameEscapes.decode(row.text(ColumnRole.LENSTOOL)));
        // Here −99 is a value like any other.
        double delay = Numbers.parse(row.text(ColumnRole.DELAY));
        double z = Numbers.parse(row.text(ColumnRole.Z));
        StatedRedshift stated = read.redshift();
        return new ImageRow(
                NameEscapes.decode(read.system()),
                none ? NO_IMAGE : "",
                Double.isNaN(delay) ? image : image.withTiming(OptionalDouble.of(delay), image.parity()),
                Double.isNaN(z) ? stated : new StatedRedshift(z, stated.estimate(), stated.error()),
                read.enabled(),
                0);
    }

    private static Point position(Row row, Row onSky, Frame frame) {
        if (frame.sky().isEmpty() || !onSky.columns().isOnSky() || isEmpty(onSky, ColumnRole.RA, ColumnRole.DEC)) {
            return row.position();
        }
        SkyMapping sky = frame.sky().get();
        SkyPosition stated = FrameResolver.sky(onSky.position());
        if (isEmpty(row, ColumnRole.X, ColumnRole.Y)) {
            return sky.fromSky(stated);
        }
        Point position = row.position();
        if (sky.toSky(position).arcsecTo(stated) > SKY_TOLERANCE_ARCSEC) {
            row.warn("RA and Dec disagree with x and y on %s; x and y were used (to use RA and Dec, empty x and y).");
        }
        return position;
    }

    private static boolean isEmpty(Row row, ColumnRole... roles) {
        for (ColumnRole role : roles) {
            if (!row.text(role).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static ImageSystem system(List<ImageRow> rows) {
        List<StatedRedshift> redshifts = rows.stream().map(ImageRow::redshift).toList();
        return new ImageSystem(
                rows.get(0).system(),
                rows.stream()
                        .filter(row -> !NO_IMAGE.equals(row.label()))
                        .map(ImageRow::image)
                        .toList(),
                redshifts.stream()
                        .mapToDouble(StatedRedshift::value)
                        .filter(Double::isFinite)
                        .findFirst(),
                redshifts.stream().anyMatch(StatedRedshift::estimate),
                rows.stream().allMatch(ImageRow::enabled),
                redshifts.stream()
                        .mapToDouble(StatedRedshift::error)
                        .filter(Double::isFinite)
                        .findFirst());
    }
}

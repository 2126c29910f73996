package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.GivenPart.Kind;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.ErrorCells;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The halos and galaxies that the user adds to the fit: any table of positions, or DS9 regions, with a kind for each. */
final class PartReader {
    private final PositionList list;
    private final Columns columns;
    private final Set<GivenPart> parts;
    private int rows;

    private PartReader(PositionList list, List<GivenPart> carried) {
        this.list = list;
        columns = list.columns();
        parts = new LinkedHashSet<>(carried);
    }

    /** They join those that the catalog carries, so that a click can add to a table. */
    static Catalog addTo(Catalog catalog, Path file, ColumnOption option) {
        PositionList list = new PositionList(CatalogInput.ofList(file, option), catalog);
        if (!list.columns().hasAny(ColumnRole.KIND, ColumnRole.ID)) {
            throw list.error("no column says what each part is. Add the column kind, with halo or galaxy in each row.");
        }
        PartReader reader = new PartReader(list, catalog.cluster().parts());
        list.forEach(reader::add);
        if (!option.placesColumns()) {
            reader.warnOfUnreadNumbers();
        }
        return list.withRemarks(
                catalog.withCluster(catalog.cluster().withParts(List.copyOf(reader.parts))), "Parts", reader.rows);
    }

    private void add(LineCells cells, Point position) {
        PositionList.requireWithinLimits(cells, position);
        if (!RowParser.isEnabled(cells, columns)) {
            return;
        }
        if (list.isFar(position)) {
            list.remarks()
                    .warnOn(cells.line().number(), "The part on %s lies far from the lensed images. Check its frame.");
        }
        Kind kind = kind(cells);
        parts.add(part(kind, position, cells));
        rows++;
        requireFewEnough(parts, kind, cells);
    }

    static void requireFewEnough(Collection<GivenPart> parts, Kind kind, LineCells cells) {
        int most = kind.most();
        if (parts.stream().filter(part -> part.kind() == kind).count() > most) {
            throw cells.line()
                    .error("at most " + most + " parts of the kind " + Text.key(kind) + " can be fitted. Remove some.");
        }
    }

    private GivenPart part(Kind kind, Point position, LineCells cells) {
        OptionalDouble error = new ErrorCells(cells, columns, list.remarks()).positionArcsec();
        OptionalDouble magnitude = Brightness.in(columns).stream()
                .mapToDouble(brightness -> brightness.requiredIn(cells))
                .filter(Double::isFinite)
                .findFirst();
        OptionalDouble redshift = redshift(cells);
        if (kind == Kind.GALAXY) {
            return new GivenPart(kind, position, error, magnitude, redshift);
        }
        if (magnitude.isPresent() || redshift.isPresent()) {
            list.remarks()
                    .warnOn(
                            cells.line().number(),
                            "A halo lies at the cluster's redshift and has no light, so the z or mag on %s was not used.");
        }
        return new GivenPart(kind, position, error, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** One that is dropped would put the galaxy into the cluster. */
    private OptionalDouble redshift(LineCells cells) {
        StatedRedshift stated = list.redshift(cells);
        String cell = columns.text(cells, ColumnRole.Z);
        if (!stated.isKnown() && !RowParser.isNull(cell) && Numbers.parse(cell) != 0) {
            throw cells.wrong(cell, "z", "a redshift");
        }
        return stated.isKnown() ? OptionalDouble.of(stated.value()) : OptionalDouble.empty();
    }

    /** DS9 regions and rows without a header have it in the place of an id, where it may be numbered. */
    private Kind kind(LineCells cells) {
        return kindIn(columns.text(cells, columns.has(ColumnRole.KIND) ? ColumnRole.KIND : ColumnRole.ID), cells);
    }

    static Kind kindIn(String cell, LineCells cells) {
        return Stream.of(Kind.values())
                .filter(kind -> ColumnName.folded(cell).matches(Text.key(kind) + "[ _]?\\d*"))
                .findFirst()
                .orElseThrow(() -> cells.wrong(cell, "the kind", "halo or galaxy"));
    }

    /** This table is written for us alone, so every number in it was meant to count. */
    private void warnOfUnreadNumbers() {
        list.table().columns().stream()
                .filter(column ->
                        !columns.uses(column.place()) && column.filled().anyMatch(Numbers::isNumber))
                .forEach(column -> list.remarks()
                        .warn("The numbers in " + column.title() + " were not read. A part can have the columns"
                                + " position_error_arcsec, mag and z."));
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.GivenPart.Kind;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.Column;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.ErrorCells;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The halos and galaxies that the user adds to the fit: any table of positions, or DS9 regions, with a kind for each. */
final class PartReader {
    private PartReader() {}

    /** They join those that the catalog carries, so that a click can add to a table. */
    static Catalog addTo(Catalog catalog, Path file, ColumnOption option) {
        PositionList list = new PositionList(CatalogInput.ofList(file, option), catalog);
        Columns columns = list.columns();
        if (!columns.hasAny(ColumnRole.KIND, ColumnRole.ID)) {
            throw list.error("no column says what each part is. Add the column kind, with halo or galaxy in each row.");
        }
        Set<GivenPart> parts = new LinkedHashSet<>(catalog.cluster().parts());
        List<GivenPart> read = new ArrayList<>();
        list.forEach((row, position) -> {
            PositionList.requireWithinLimits(row.cells(), position);
            if (row.isEnabled()) {
                if (list.isFar(position)) {
                    row.warn("The part on %s lies far from the lensed images. Check its frame.");
                }
                GivenPart part = part(row, position);
                read.add(part);
                add(part, parts, row.cells());
            }
        });
        // This table is written for us alone, so every number in it was meant to count.
        for (Column column : list.table().columns()) {
            if (!option.placesColumns()
                    && !columns.uses(column.place())
                    && column.filled().anyMatch(Numbers::isNumber)) {
                list.remarks()
                        .warn("The numbers in " + column.title() + " were not read. A part can have the columns"
                                + " position_error_arcsec, mag and z.");
            }
        }
        return list.withRemarks(
                catalog.withCluster(catalog.cluster().withParts(List.copyOf(parts))), "Parts", read.size());
    }

    static void add(GivenPart part, Collection<GivenPart> parts, LineCells cells) {
        parts.add(part);
        Kind kind = part.kind();
        if (parts.stream().filter(other -> other.kind() == kind).count() > kind.most()) {
            throw cells.line()
                    .error("at most " + kind.most() + " parts of the kind " + Text.key(kind)
                            + " can be fitted. Remove some.");
        }
    }

    private static GivenPart part(Row row, Point position) {
        // DS9 regions and rows without a header have the kind in the place of an id, where it may be numbered.
        Kind kind = kindIn(row.text(row.columns().has(ColumnRole.KIND) ? ColumnRole.KIND : ColumnRole.ID), row.cells());
        OptionalDouble error = new ErrorCells(row).positionArcsec();
        OptionalDouble magnitude = Brightness.in(row.columns()).stream()
                .mapToDouble(brightness -> brightness.requiredIn(row.cells()))
                .filter(Double::isFinite)
                .findFirst();
        OptionalDouble redshift = row.redshift().known();
        String cell = row.text(ColumnRole.Z);
        // A redshift that is dropped would put the galaxy into the cluster.
        if (redshift.isEmpty() && !Numbers.isNull(cell) && Numbers.parse(cell) != 0) {
            throw row.cells().wrong(cell, "z", "a redshift");
        }
        if (kind == Kind.GALAXY) {
            return new GivenPart(kind, position, error, magnitude, redshift);
        }
        if (magnitude.isPresent() || redshift.isPresent()) {
            row.warn("A halo lies at the cluster's redshift and has no light, so the z or mag on %s was not used.");
        }
        return new GivenPart(kind, position, error, OptionalDouble.empty(), OptionalDouble.empty());
    }

    static Kind kindIn(String cell, LineCells cells) {
        return Stream.of(Kind.values())
                .filter(kind -> ColumnName.folded(cell).matches(Text.key(kind) + "[ _]?\\d*"))
                .findFirst()
                .orElseThrow(() -> cells.wrong(cell, "the kind", "halo or galaxy"));
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolReader;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The places whose magnification is wanted: any table of positions or DS9 regions, with or without redshifts. */
final class TargetReader {
    private TargetReader() {}

    static Catalog addTo(Catalog catalog, Path file, ColumnOption option) {
        PositionList list = new PositionList(CatalogInput.ofList(file, option), catalog);
        boolean fromLenstool = list.columns().place(ColumnRole.Z) == LenstoolReader.FULL_WIDTH - 2
                && !list.table().isNamed();
        List<Target> targets = new ArrayList<>();
        list.forEach((row, position) -> {
            PositionList.requireWithinLimits(row.cells(), position);
            String id = idOf(row);
            CatalogLimit.TARGET_ID.check(id.length(), row.cells().line());
            String name = id.isEmpty() ? Integer.toString(targets.size() + 1) : NameEscapes.decode(id);
            targets.add(target(name, position, row, fromLenstool));
        });
        if (targets.stream().map(Target::position).allMatch(list::isFar)) {
            list.remarks().warn("No target lies near the lensed images. Check the file and its frame.");
        }
        return list.withRemarks(catalog.withCluster(catalog.cluster().withTargets(targets)), "Targets", targets.size());
    }

    private static String idOf(Row row) {
        String system = row.text(ColumnRole.SYSTEM);
        String image = row.text(ColumnRole.IMAGE);
        String joined = system + (system.isEmpty() || image.isEmpty() ? "" : ".") + image;
        return row.columns().has(ColumnRole.ID) ? row.text(ColumnRole.ID) : joined;
    }

    /** A value is best, then a limit. A redshift of 0 is a star's, except in Lenstool's rows, where it stands for none. */
    private static Target target(String id, Point position, Row row, boolean fromLenstool) {
        StatedRedshift stated = row.redshift();
        if (stated.isKnown()) {
            return new Target(id, position, stated.known(), StatedRedshift.marksLimit(row.text(ColumnRole.Z_TYPE)));
        }
        List<String> written = List.of(row.text(ColumnRole.Z), row.text(ColumnRole.Z_PHOT));
        OptionalDouble limit = written.stream()
                .mapToDouble(StatedRedshift::limitIn)
                .filter(Double::isFinite)
                .findFirst();
        if (limit.isPresent()) {
            return new Target(id, position, limit, true);
        }
        if (!fromLenstool
                && written.stream().anyMatch(cell -> Math.abs(Numbers.parse(cell)) < SurveyMarks.STAR_REDSHIFT)) {
            return new Target(id, position, OptionalDouble.of(0));
        }
        if (written.stream().anyMatch(cell -> !Numbers.isNull(cell) && !Numbers.isNumber(cell))) {
            row.warn("The redshift on %s is no number, so source_redshift is taken.");
        } else {
            row.note("For want of a redshift, source_redshift is taken on %s.");
        }
        return new Target(id, position, OptionalDouble.empty());
    }
}

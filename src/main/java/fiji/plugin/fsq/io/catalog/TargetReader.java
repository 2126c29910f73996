package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolReader;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places whose magnification is wanted: any table of positions or DS9 regions, with or without redshifts. */
final class TargetReader {

    private static final int LONGEST_ID = 100;

    private TargetReader() {}

    static Catalog addTo(Catalog catalog, Path file, ColumnOption option) {
        PositionList list = new PositionList(CatalogInput.ofList(file, option), catalog);
        List<Target> targets = rows(list);

        if (targets.stream().map(Target::position).allMatch(list::isFar)) {
            list.remarks().warn("No target lies near the lensed images. Check the file and its frame.");
        }
        return list.withRemarks(catalog.withCluster(catalog.cluster().withTargets(targets)), "Targets", targets.size());
    }

    /** In the catalog's frame. */
    private static List<Target> rows(PositionList list) {
        Columns columns = list.columns();
        List<Target> targets = new ArrayList<>();
        list.forEach((cells, position) -> {
            PositionList.requireWithinLimits(cells, position);
            String id = (columns.has(ColumnRole.ID)
                            ? Stream.of(ColumnRole.ID)
                            : Stream.of(ColumnRole.SYSTEM, ColumnRole.IMAGE))
                    .map(role -> columns.text(cells, role))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("."));
            if (id.length() > LONGEST_ID) {
                throw cells.line().error(CatalogLimits.exceeded(LONGEST_ID, "characters in this id") + " Shorten it.");
            }
            String name = id.isEmpty() ? Integer.toString(targets.size() + 1) : NameEscapes.decode(id);
            targets.add(target(name, position, cells, list));
        });
        return targets;
    }

    /** A value is best, then a limit. A redshift of 0 is a star's, except in Lenstool's rows, where it stands for none. */
    private static Target target(String id, Point position, LineCells cells, PositionList list) {
        Columns columns = list.columns();
        StatedRedshift stated = list.redshift(cells);
        if (stated.isKnown()) {
            boolean marked = StatedRedshift.marksLimit(columns.text(cells, ColumnRole.Z_TYPE));
            return new Target(id, position, OptionalDouble.of(stated.value()), marked);
        }

        List<String> written = List.of(columns.text(cells, ColumnRole.Z), columns.text(cells, ColumnRole.Z_PHOT));
        OptionalDouble limit = written.stream()
                .mapToDouble(StatedRedshift::limitIn)
                .filter(Double::isFinite)
                .findFirst();
        if (limit.isPresent()) {
            return new Target(id, position, limit, true);
        }
        boolean fromLenstool = columns.place(ColumnRole.Z) == LenstoolReader.FULL_WIDTH - 2
                && !list.table().isNamed();
        if (!fromLenstool
                && written.stream().anyMatch(cell -> Math.abs(Numbers.parse(cell)) < SurveyMarks.STAR_REDSHIFT)) {
            return new Target(id, position, OptionalDouble.of(0));
        }

        if (written.stream().anyMatch(cell -> !RowParser.isNull(cell) && !Numbers.isNumber(cell))) {
            list.remarks()
                    .warnOn(cells.line().number(), "The redshift on %s is no number, so source_redshift is taken.");
        } else {
            list.remarks().noteOn(cells.line().number(), "For want of a redshift, source_redshift is taken on %s.");
        }
        return new Target(id, position, OptionalDouble.empty());
    }
}

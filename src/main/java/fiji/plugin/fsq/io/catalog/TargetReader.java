package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Target;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The places whose magnification is wanted: any table of positions, with or without redshifts. */
final class TargetReader {
    /** In sizes of the field of the lensed images. Farther out, nothing is magnified. */
    private static final double NEAR = 10;

    private static final double HIGHEST_USUAL_REDSHIFT = 16;
    private static final int LONGEST_ID = 100;
    private static final String SURVEY_ID = ".*(id|name)|number|num|no|seq|iden|ident|designation|target|galaxy|sn";

    private TargetReader() {}

    static Catalog addTo(Catalog catalog, Path file) {
        PositionList list =
                PositionList.of(CatalogInput.ofList(file, "targets"), catalog, "targets", TargetReader::layout);
        List<Target> targets = rows(list);
        Spread images = Spread.of(catalog.positions());
        if (targets.stream().allMatch(target -> target.position().distanceTo(images.mean()) > NEAR * images.reach())) {
            list.remarks()
                    .warn(
                            "No target lies near the lensed images. Check that it is the right file, in the catalog's frame.");
        }
        long unknown =
                targets.stream().filter(target -> target.redshift().isEmpty()).count();
        if (unknown > 0) {
            list.remarks()
                    .note("For want of a redshift, source_redshift is taken for " + Text.count(unknown, "target")
                            + ".");
        }
        if (!list.columns().has(ColumnRole.Z) && !list.columns().has(ColumnRole.Z_PHOT)) {
            list.names("z.+|.+z|.*redshift.*")
                    .forEach(name -> list.remarks()
                            .warn("The column " + name + " was not read. If it holds the redshifts, name it z."));
        }
        return list.withRemarks(catalog.withCluster(catalog.cluster().withTargets(targets)), "Targets", targets.size());
    }

    /** In the catalog's frame. */
    static List<Target> rows(PositionList list) {
        Function<LineCells, String> naming = naming(list);
        List<Target> targets = new ArrayList<>();
        list.forEachPlaced((cells, position) -> {
            if (!(position.length() < CatalogLimits.COORDINATE)) {
                throw cells.line().error("this lies nowhere near the lensed images. Correct the line.");
            }
            String id = naming.apply(cells);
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
        List<String> written = List.of(columns.text(cells, ColumnRole.Z), columns.text(cells, ColumnRole.Z_PHOT));
        StatedRedshift stated = list.redshift(cells);
        OptionalDouble limit = written.stream()
                .mapToDouble(StatedRedshift::limitIn)
                .filter(Double::isFinite)
                .findFirst();
        boolean star = !list.hasLenstoolsRows()
                && written.stream().anyMatch(cell -> Math.abs(Numbers.parse(cell)) < SurveyMarks.STAR_REDSHIFT);
        if (stated.isKnown()) {
            boolean marked = StatedRedshift.marksLimit(columns.text(cells, ColumnRole.Z_TYPE));
            return new Target(id, position, OptionalDouble.of(stated.value()), marked);
        }
        return new Target(id, position, limit.isEmpty() && star ? OptionalDouble.of(0) : limit, limit.isPresent());
    }

    /** Failing a catalog's kind of id, a survey's: the first that differs from row to row, as a field's or a brick's does not. */
    private static Function<LineCells, String> naming(PositionList list) {
        Columns columns = list.columns();
        List<ColumnRole> roles =
                columns.has(ColumnRole.ID) ? List.of(ColumnRole.ID) : List.of(ColumnRole.SYSTEM, ColumnRole.IMAGE);
        OptionalInt survey = list.places(SURVEY_ID)
                .filter(place -> list.firstCells(place).distinct().count()
                        == list.firstRows().size())
                .findFirst();
        if (survey.isPresent() && roles.stream().noneMatch(columns::has)) {
            return cells -> cells.text(survey.getAsInt());
        }
        return cells -> roles.stream()
                .map(role -> columns.text(cells, role))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("."));
    }

    private static List<String> layout(int first, CatalogInput input) {
        FileHead head = input.head();
        if (first == 1 && head.width() >= LenstoolReader.FULL_WIDTH - 1 && redshiftsAt(head, 6)) {
            return List.of("-", "-", "-", "z");
        }
        boolean hasRedshifts = head.width() < LenstoolReader.FULL_WIDTH - 1
                && head.rows().stream().anyMatch(row -> row.size() > first + 2)
                && redshiftsAt(head, first + 2);
        if (head.width() > first + (hasRedshifts ? 3 : 2)) {
            input.draft()
                    .warn("There is no header, and it is a guess which column holds the redshifts."
                            + " Name the columns in a first line, such as id ra dec z.");
        }
        return hasRedshifts ? List.of("z") : List.of();
    }

    private static boolean redshiftsAt(FileHead head, int place) {
        return head.mostRows(row -> !(Numbers.parse(row.text(place)) > HIGHEST_USUAL_REDSHIFT));
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A cluster's member galaxies: Lenstool's potfile or .par, glafic's list, or any table with positions and brightnesses. */
public final class MemberReader {
    private MemberReader() {}

    public static Catalog addTo(Catalog catalog, Path file) {
        return addTo(catalog, file, catalog.cluster().redshift());
    }

    static Catalog addTo(Catalog catalog, Path file, OptionalDouble lensRedshift) {
        CatalogInput input = CatalogInput.ofList(file, "members");
        if (ParFile.recognizes(input.head())) {
            return LenstoolProject.of(input).addMembersTo(catalog, lensRedshift);
        }
        PositionList list = PositionList.of(input, catalog, "members", MagnitudeChoice::layout);
        Brightness brightness = MagnitudeChoice.of(list);
        List<MemberRow> rows = MemberChecks.plausible(rows(list, brightness), catalog, lensRedshift, list.remarks());
        OddGalaxies.warnOf(rows, list, brightness);
        List<MemberGalaxy> members = rows.stream().map(MemberRow::galaxy).toList();
        return list.withRemarks(catalog.withCluster(catalog.cluster().withMembers(members)), "Members", members.size());
    }

    /** In the catalog's frame, without those that the list itself marks as no members. */
    static List<MemberRow> rows(PositionList list, Brightness brightness) {
        List<SurveyMarks.Mark> marks = SurveyMarks.of(list, brightness);
        Predicate<LineCells> fromPicture = SurveyMarks.anyCell(list.places("from"), "picture"::equals);
        RemarkTally unmeasured = new RemarkTally("line");
        List<MemberRow> rows = new ArrayList<>();
        list.forEach((cells, position) -> {
            double magnitude = brightness.requiredIn(cells);
            if (marks.stream().anyMatch(mark -> mark.takes(cells))) {
                return;
            }
            if (Double.isNaN(magnitude)) {
                unmeasured.add(cells.line().number());
            } else {
                MemberGalaxy.Origin origin =
                        fromPicture.test(cells) ? MemberGalaxy.Origin.PICTURE : MemberGalaxy.Origin.LIST;
                rows.add(new MemberRow(
                        Integer.toString(cells.line().number()),
                        new MemberGalaxy(position, magnitude, origin),
                        list.redshift(cells)));
            }
        });
        marks.forEach(SurveyMarks.Mark::report);
        unmeasured.report(
                2 * unmeasured.count() > rows.size() ? list.remarks()::warn : list.remarks()::note,
                "Left out because it has no magnitude: %s.");
        if (rows.isEmpty()) {
            throw list.error(
                    "every row with a magnitude is marked as a star or as no member. Check that it is the right file.");
        }
        UnaryOperator<Point> toCatalog =
                list.toCatalog(rows.stream().map(MemberRow::position).toList());
        rows.replaceAll(row ->
                new MemberRow(row.line(), row.galaxy().movedTo(toCatalog.apply(row.position())), row.redshift()));
        return rows;
    }
}

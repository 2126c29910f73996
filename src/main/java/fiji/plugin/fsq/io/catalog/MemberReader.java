package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.MemberGalaxy.Origin;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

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
        SurveyMarks marks = new SurveyMarks(list);
        Predicate<LineCells> isStar = marks.classedAsStar().or(marks.measuredAsStar(brightness));
        Predicate<LineCells> isNoMember = marks.noMember();
        Predicate<LineCells> isOffVelocity = marks.offVelocity();
        Predicate<LineCells> fromPicture = marks.where("from", "picture"::equals);
        RemarkTally stars = new RemarkTally("line");
        RemarkTally outsiders = new RemarkTally("line");
        RemarkTally fast = new RemarkTally("line");
        RemarkTally unmeasured = new RemarkTally("line");
        List<MemberRow> rows = new ArrayList<>();
        list.forEachPlaced((cells, position) -> {
            double magnitude = brightness.requiredIn(cells);
            String line = Integer.toString(cells.line().number());
            if (isStar.test(cells)) {
                stars.add(line);
            } else if (isNoMember.test(cells)) {
                outsiders.add(line);
            } else if (isOffVelocity.test(cells)) {
                fast.add(line);
            } else if (Double.isNaN(magnitude)) {
                unmeasured.add(line);
            } else {
                Origin origin = fromPicture.test(cells) ? Origin.PICTURE : Origin.LIST;
                rows.add(new MemberRow(line, new MemberGalaxy(position, magnitude, origin), list.redshift(cells)));
            }
        });
        CatalogRows remarks = list.remarks();
        stars.report(remarks::warn, "Left out because its class, shape, motion or spectrum is that of a star: %s.");
        outsiders.report(remarks::note, "Left out because the list says that it is no member: %s.");
        fast.report(remarks::warn, "Left out because its velocity puts it in the foreground or background: %s.");
        unmeasured.report(
                2 * unmeasured.count() > rows.size() ? remarks::warn : remarks::note,
                "Left out because it has no magnitude: %s.");
        if (rows.isEmpty()) {
            throw list.error("every row with a magnitude is marked as a star or as no member. Check the file.");
        }
        return rows;
    }
}

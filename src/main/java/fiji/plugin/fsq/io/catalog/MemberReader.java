package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.MemberGalaxy.Origin;
import fiji.plugin.fsq.io.lenstool.LenstoolProject;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.MemberChecks;
import fiji.plugin.fsq.io.table.MemberRow;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.io.text.LineCells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A cluster's member galaxies: Lenstool's potfile or .par, glafic's list, or any table with positions and brightnesses. */
public final class MemberReader {
    private MemberReader() {}

    public static Catalog addTo(Catalog catalog, Path file) {
        return addTo(catalog, file, catalog.cluster().redshift(), ColumnOption.parse(Subject.MEMBERS, ""));
    }

    static Catalog addTo(Catalog catalog, Path file, OptionalDouble lensRedshift, ColumnOption option) {
        CatalogInput input = CatalogInput.ofList(file, option);
        if (ParFile.recognizes(input.head())) {
            return new LenstoolProject(input.draft()).addMembersTo(catalog, lensRedshift);
        }

        PositionList list = new PositionList(input, catalog);
        Brightness brightness = Brightness.in(list.columns())
                .orElseThrow(() ->
                        list.error("no column holds magnitudes or fluxes. Name one with member_columns=mag:NAME."));
        SurveyMarks marks = new SurveyMarks(list, brightness);
        OddGalaxies odd = new OddGalaxies(list.table(), brightness, marks.unread());
        List<MemberRow> rows =
                MemberChecks.plausible(rows(list, brightness, marks, odd), catalog, lensRedshift, list.remarks());
        odd.warnOf(rows, list.remarks());

        List<MemberGalaxy> members = rows.stream().map(MemberRow::galaxy).toList();
        return list.withRemarks(catalog.withCluster(catalog.cluster().withMembers(members)), "Members", members.size());
    }

    /** In the catalog's frame, without those that the list itself marks as no members. */
    private static List<MemberRow> rows(PositionList list, Brightness brightness, SurveyMarks marks, OddGalaxies odd) {
        CatalogRows remarks = list.remarks();

        List<Integer> unmeasured = new ArrayList<>();
        List<MemberRow> rows = new ArrayList<>();
        list.forEach((row, position) -> {
            LineCells cells = row.cells();
            double magnitude = brightness.requiredIn(cells);
            if (marks.isNoMember(cells)) {
                row.note("Left out because the list says that it is no member, or is a star: %s.");
            } else if (marks.isStar(cells)) {
                row.warn("Left out because its class, shape, motion or spectrum is that of a star: %s.");
            } else if (marks.isOffVelocity(cells)) {
                row.warn("Left out because its velocity puts it in the foreground or background: %s.");
            } else if (Double.isNaN(magnitude)) {
                unmeasured.add(row.line());
            } else {
                Origin origin = marks.isFromPicture(cells) ? Origin.PICTURE : Origin.LIST;
                rows.add(new MemberRow(
                        Integer.toString(row.line()), new MemberGalaxy(position, magnitude, origin), row.redshift()));
                odd.see(rows.get(rows.size() - 1), cells);
            }
        });

        CatalogRows.naming("line", unmeasured, "Left out because it has no magnitude: %s.")
                .ifPresent(2 * unmeasured.size() > rows.size() ? remarks::warn : remarks::note);
        if (rows.isEmpty()) {
            String asFlux = remarks.option().giving(ColumnRole.FLUX, brightness.column());
            throw list.error(
                    "every row lacks a magnitude, or is marked as a star or as no member. If the values are fluxes, use "
                            + asFlux + ".");
        }
        return rows;
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.Flags;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A cluster's member galaxies: Lenstool's potfile or .par, glafic's list, or any table with positions and brightnesses. */
public final class MemberReader {
    private static final Set<String> STELLARITY = Set.of(
            "classstar",
            "stellarity",
            "stel",
            "star",
            "isstar",
            "starflag",
            "flagstar",
            "pointsource",
            "pstar",
            "probpsf");

    private static final Set<String> KIND = Set.of("type", "class", "objtype", "morphtype", "spectype", "otype");
    private static final Pattern STAR = Pattern.compile("(?i)star|psf|\\*");
    private static final Set<String> MEMBERSHIP =
            Set.of("member", "ismember", "clustermember", "membership", "memb", "pmem", "pmember", "memberflag");

    /** Compact galaxies reach 0.9 in SExtractor's CLASS_STAR. */
    private static final double SURELY_A_STAR = 0.9;

    private final PositionList list;
    private final List<MemberRow> rows = new ArrayList<>();
    private final RemarkTally unmeasured = new RemarkTally("line");
    private final RemarkTally stars = new RemarkTally("line");
    private final RemarkTally outsiders = new RemarkTally("line");

    private MemberReader(PositionList list) {
        this.list = list;
    }

    public static Catalog addTo(Catalog catalog, Path file) {
        return addTo(catalog, file, Optional.empty());
    }

    /** A lens redshift that is given outranks the catalog's. */
    static Catalog addTo(Catalog catalog, Path file, Optional<Double> lensRedshift) {
        CatalogInput input = CatalogInput.ofList(file, "members");
        OptionalDouble redshift =
                lensRedshift.map(OptionalDouble::of).orElse(catalog.cluster().redshift());
        if (ParFile.recognizes(input.head())) {
            Catalog whole = LenstoolProject.of(input).addTo(catalog, redshift);
            if (whole.cluster().members().isEmpty()) {
                throw input.draft()
                        .file()
                        .error(
                                "this Lenstool parameter file holds no galaxies. Give a potfile, or a .par that names one.");
            }
            return whole;
        }
        PositionList list = list(input, catalog);
        List<MemberGalaxy> members = MemberChecks.plausible(rows(list), catalog, redshift, list.remarks());
        return list.withRemarks(catalog.withCluster(catalog.cluster().withMembers(members)), "Members", members.size());
    }

    static PositionList list(CatalogInput input, Catalog catalog) {
        return PositionList.of(input, catalog, "members", MagnitudeChoice::layout);
    }

    /** In the catalog's frame, without those that the list itself marks as no members. */
    static List<MemberRow> rows(PositionList list) {
        return new MemberReader(list).read();
    }

    private List<MemberRow> read() {
        Brightness brightness = MagnitudeChoice.of(list);
        List<Integer> stellarity = placesOf(STELLARITY);
        List<Integer> extendedness = placesOf(Set.of("extendedness", "refextendedness"));
        List<Integer> kind = placesOf(KIND);
        List<Integer> membership = placesOf(MEMBERSHIP);
        List<Integer> origin = placesOf(Set.of("from"));
        list.forEach((cells, position) -> {
            String cell = cells.text(brightness.place());
            double magnitude = MagnitudeChoice.isBlank(cell)
                    ? Double.NaN
                    : brightness.magnitude(cells.number(Numbers.bare(cell), "the magnitude"));
            int line = cells.line().number();
            if (any(cells, stellarity, MemberReader::isStellar)
                    || any(cells, extendedness, Flags::isNo)
                    || any(cells, kind, STAR.asMatchPredicate())) {
                stars.add(line);
            } else if (any(cells, membership, text -> Flags.isNo(text) || isUnlikely(Numbers.parse(text)))) {
                outsiders.add(line);
            } else if (Double.isNaN(magnitude)) {
                unmeasured.add(line);
            } else {
                MemberGalaxy.Origin from =
                        any(cells, origin, "picture"::equals) ? MemberGalaxy.Origin.PICTURE : MemberGalaxy.Origin.LIST;
                rows.add(new MemberRow(
                        Integer.toString(line), new MemberGalaxy(position, magnitude, from), list.redshift(cells)));
            }
        });
        stars.report(list.remarks()::warn, "Left out because the list classes it as a star: %s.");
        outsiders.report(list.remarks()::note, "Left out because the list says that it is no member: %s.");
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

    private static boolean isStellar(String cell) {
        double stellarity = Numbers.parse(cell);
        return Flags.isYes(cell) || stellarity > SURELY_A_STAR && stellarity <= 1;
    }

    private static boolean isUnlikely(double probability) {
        return probability >= 0 && probability < 0.5;
    }

    private static boolean any(LineCells cells, List<Integer> places, Predicate<String> test) {
        return places.stream().map(cells::text).anyMatch(test);
    }

    private List<Integer> placesOf(Set<String> stems) {
        return IntStream.range(0, list.names().size())
                .filter(place -> stems.contains(list.names().get(place).stem()))
                .boxed()
                .toList();
    }
}

package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.Column;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.Flags;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.MemberChecks;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which a survey's table says that a row is a star, or no member. Columns go by their names' stems. */
final class SurveyMarks {
    static final String STELLARITY =
            ".*classstar.*|stellarity.*|stel|sg|stargal.*|probpsf.?|(ps|sg)score.?|pss|classprob.*star|"
                    + flag("stars?|stellar|(point|pt)(like|source|src)?|unresolved");

    /** The Galaxy's stars move at less than 900 km/s. */
    static final double STAR_REDSHIFT = 0.003;

    private static final String CLASS =
            "(obj|object|morph|spec|o|main|photo)?(type|class).?|cl|comments?|notes?|remarks?|status";
    private static final String MEMBERSHIP = flag("(cluster|cl)?mem(b|ber|bership)?|incluster");
    private static final String OUTSIDER = "no[nt]?.?member|(fore|back)ground.*|[fb]g|field|interloper";
    private static final String VELOCITY =
            "cz.*|h?rv|vel(ocity)?(kms)?|(v|vel)(hel|helio|los|rad|pec|r|kms)|(radial|helio)velocity";

    /** Compact galaxies reach 0.9 in SExtractor's CLASS_STAR. */
    private static final double SURELY_A_STAR = 0.9;

    /** The most of a point source: SExtractor's SPREAD_MODEL, and its PSF magnitude less its total one. */
    private static final double STAR_SPREAD = 0.003;

    private static final double STAR_PSF_EXCESS = 0.08;
    private static final double MOST = 0.8;

    private final InputTable table;
    private final Set<Integer> understood = new HashSet<>();
    private final Predicate<LineCells> star;
    private final Predicate<LineCells> noMember;
    private final Predicate<LineCells> offVelocity;
    private final Predicate<LineCells> fromPicture;

    SurveyMarks(PositionList list, Brightness total) {
        table = list.table();
        list.columns().roles().values().forEach(some -> some.forEach(column -> understood.add(column.place())));
        star = classedAsStar().or(measuredAsStar(list.columns(), total));
        Predicate<String> unlikely = between(0, Math.nextDown(0.5));
        noMember = where(MEMBERSHIP, unlikely.or(Flags::isNo))
                .or(where("p|prob(ability)?", unlikely, column -> column.holds(MOST, between(0, 1))))
                .or(where(STELLARITY + "|" + flag("psf?"), Flags::isYes, Column::holdsFlags))
                .or(where(".*(star|point).*", Flags::isYes, SurveyMarks::flagsStars))
                .or(where(flag("gal(axy)?|extended(source|src)?|resolved"), Flags::isNo, Column::holdsFlags))
                .or(where(MEMBERSHIP + "|" + CLASS, like(OUTSIDER)))
                .or(where(flag("enabled|used?|included?|keep|selected"), Flags::isNo))
                .or(where(flag(OUTSIDER + "|excluded?|reject(ed)?|removed?"), Flags::isYes, Column::holdsFlags));
        offVelocity = offVelocity();
        fromPicture = where("from", "picture"::equals);
    }

    boolean isStar(LineCells cells) {
        return star.test(cells);
    }

    boolean isNoMember(LineCells cells) {
        return noMember.test(cells);
    }

    boolean isOffVelocity(LineCells cells) {
        return offVelocity.test(cells);
    }

    boolean isFromPicture(LineCells cells) {
        return fromPicture.test(cells);
    }

    /** The columns of yes and no whose meaning is unknown. */
    List<Column> unread() {
        return table.columns().stream()
                .filter(column -> table.isNamed() && !understood.contains(column.place()) && column.holdsFlags())
                .filter(column -> column.filled().anyMatch(Flags::isYes)
                        && column.filled().anyMatch(Flags::isNo))
                .toList();
    }

    private Predicate<LineCells> classedAsStar() {
        Predicate<String> surely = between(Math.nextUp(SURELY_A_STAR), 1).or(Flags::isYes);
        return where(STELLARITY, surely)
                .or(where(".*", surely, column -> column.ucd().startsWith("src.class.stargalaxy")))
                .or(where(".*extendedness(value)?|sgflag", Flags::isNo))
                .or(where(CLASS, like("psf|qso|(pm|v|wd|\\*)?\\*")))
                .or(where(
                        ".*",
                        like("(foreground |bright )?star|stellar|point.?(source|like)"),
                        column -> !column.holds(1, Numbers::isCoordinate)))
                // The codes of SDSS; of letters; of COSMOS and early DES; of later DES; of UKIDSS and VISTA.
                .or(coded(CLASS, "[03]", "6"))
                .or(coded(CLASS, "g", "s"))
                .or(coded("(mu|modest)class", "[013]", "2"))
                .or(where("extendedclass.*|ext(mash|coadd)", between(0, 1)))
                .or(where("mergedclass", between(-2, -1)));
    }

    private Predicate<LineCells> measuredAsStar(Columns columns, Brightness total) {
        Predicate<String> nonzero = cell -> Math.abs(Numbers.parse(cell)) > 0 && !Numbers.isNull(cell);
        Function<LineCells, String> redshift = cells -> columns.text(cells, ColumnRole.Z);
        // A 0 stands for no redshift, unless its quality is high.
        Predicate<LineCells> hasRedshift = where("zconf|conf|confid|qf|zq|qz|zqual(ity)?", between(2, 9))
                .or(cells -> nonzero.test(redshift.apply(cells)));
        Predicate<LineCells> found = hasRedshift
                .and(cells -> Math.abs(Numbers.parse(redshift.apply(cells))) < STAR_REDSHIFT)
                .or(where("parallax|plx|pmra|pmdec?", nonzero))
                .or(where("spreadmodel.?", between(-STAR_SPREAD, STAR_SPREAD).and(nonzero)));

        for (Brightness psf : Brightness.among(table.columns().stream())) {
            ToDoubleFunction<LineCells> excess = cells -> psf.in(cells) - total.in(cells);
            if (psf.isPsfOf(total) && table.sample().mapToDouble(excess).anyMatch(each -> each > 2 * STAR_PSF_EXCESS)) {
                found = found.or(
                        cells -> excess.applyAsDouble(cells) > -1 && excess.applyAsDouble(cells) < STAR_PSF_EXCESS);
            }
        }
        return found;
    }

    /** Velocities are compared with each other alone, since they may be cz, relativistic, or relative to the cluster. */
    private Predicate<LineCells> offVelocity() {
        Stream<Column> misnamed = table.called("z|redshift|v")
                .filter(column ->
                        column.filled().filter(between(1e3, 1e6)).distinct().count() > 2);
        Optional<Column> found = Stream.concat(table.called(VELOCITY), misnamed).findFirst();
        if (found.isEmpty()) {
            return cells -> false;
        }

        Column column = found.get();
        Predicate<String> isNull = like("-?(0|9{3,})(\\.9+)?");
        String thousands = column.holds(MOST, like("\\d{1,3}[,. ]\\d{3}([,.]\\d+)?")) ? "[,. ](?=\\d{3})" : "";
        ToDoubleFunction<String> overC = cell -> isNull.test(cell)
                ? Double.NaN
                : Numbers.parse(Numbers.bare(cell).replaceFirst(thousands, "")) / Cosmology.LIGHT_KM_PER_S;
        double cluster = MemberChecks.commonest(column.filled().mapToDouble(overC));
        double range = MemberChecks.SPECTROSCOPIC_RANGE * (1 + cluster);
        return cells -> Math.abs(overC.applyAsDouble(column.in(cells)) - cluster) > range;
    }

    /** A code is known only by the column holding little else, since type 6 may as well be a spiral galaxy. */
    private Predicate<LineCells> coded(String stems, String others, String starCode) {
        return where(
                stems,
                like(starCode),
                column -> column.filled().anyMatch(like(others)) && column.holds(MOST, like(others + "|" + starCode)));
    }

    private Predicate<LineCells> where(String stems, Predicate<String> test) {
        return where(stems, test, column -> true);
    }

    private Predicate<LineCells> where(String stems, Predicate<String> test, Predicate<Column> suits) {
        Predicate<LineCells> any = cells -> false;
        for (Column column : table.called(stems).filter(suits).toList()) {
            if (!".*".equals(stems)) {
                understood.add(column.place());
            }
            any = any.or(cells -> test.test(column.in(cells)));
        }
        return any;
    }

    /** Such as gaia_star, but not near_star or star_forming. */
    private static boolean flagsStars(Column column) {
        return column.name().mentions("star|point(source|src|like)?")
                && !column.name().mentions("no[nt]?|near.*|mask.*|halo|bright|spike.*|contam.*|form.*|burst")
                && column.holdsFlags();
    }

    /** The stems of a column that says yes or no to these words, or how likely they are, perhaps in one band. */
    private static String flag(String words) {
        String mark = "(is|f|flag|flg|p|prob|probability|likely)?";
        return mark + mark + "(" + words + ")" + mark + "(f\\d+[wm]|[grizyjhk])?";
    }

    /** Also as Python prints bytes, b'PSF'. */
    private static Predicate<String> like(String words) {
        return Pattern.compile("(?i)(b')?(" + words + ")(\\.0+)? *'?").asMatchPredicate();
    }

    private static Predicate<String> between(double least, double most) {
        return cell -> {
            double value = Numbers.parse(cell);
            return value >= least && value <= most;
        };
    }
}

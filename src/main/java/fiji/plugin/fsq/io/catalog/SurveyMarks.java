package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Flags;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ways in which a survey's table says that a row is a star, or no member. Columns go by their names' stems. */
record SurveyMarks(PositionList list) {
    static final String STELLARITY =
            ".*classstar.*|stellarity.*|stel|sg|(is|p|prob|flag)?star(flag|prob)?|(is)?pointsource|probpsf.?|(ps|sg)score.?|pss|classprob.*star";
    private static final String CLASS =
            "(obj|object|morph|spec|o|main|photo)?(type|class).?|cl|comments?|notes?|remarks?|status";
    private static final String MEMBERSHIP = "(is|cluster|p|prob)?mem(b|ber|bership)?(flag|prob)?";
    private static final String VELOCITY =
            "cz.*|h?rv|vel(ocity)?(kms)?|(v|vel)(hel|helio|los|rad|pec|r|kms)|(radial|helio)velocity";

    /** Compact galaxies reach 0.9 in SExtractor's CLASS_STAR. */
    private static final double SURELY_A_STAR = 0.9;

    /** The most of a point source: SExtractor's SPREAD_MODEL, and its PSF magnitude less its total one. */
    private static final double STAR_SPREAD = 0.003;

    private static final double STAR_PSF_EXCESS = 0.08;

    /** The Galaxy's stars move at less than 900 km/s. */
    static final double STAR_REDSHIFT = 0.003;

    Predicate<LineCells> classedAsStar() {
        return where(STELLARITY, between(Math.nextUp(SURELY_A_STAR), 1).or(Flags::isYes))
                .or(where(".*extendedness(value)?|isgalaxy|(is)?extended|sgflag", Flags::isNo))
                .or(where(CLASS, like("(foreground |bright )?star|stellar|psf|point.?source|qso|(pm|v|wd|\\*)?\\*")))
                // The codes of SDSS; of letters; of COSMOS and early DES; of later DES; of UKIDSS and VISTA.
                .or(coded(CLASS, "[03]", "6"))
                .or(coded(CLASS, "g", "s"))
                .or(coded("(mu|modest)class", "[013]", "2"))
                .or(where("extendedclass.*|ext(mash|coadd)", between(0, 1)))
                .or(where("mergedclass", between(-2, -1)));
    }

    Predicate<LineCells> measuredAsStar(Brightness total) {
        Predicate<String> nonzero = cell -> Math.abs(Numbers.parse(cell)) > 0 && !RowParser.isNull(cell);
        Function<LineCells, String> redshift = cells -> list.columns().text(cells, ColumnRole.Z);
        // A 0 stands for no redshift, unless its quality is high.
        Predicate<LineCells> hasRedshift = where("zconf|conf|confid|qf|zq|qz|zqual(ity)?", between(2, 9))
                .or(cells -> nonzero.test(redshift.apply(cells)));
        Predicate<LineCells> star = hasRedshift
                .and(cells -> Math.abs(Numbers.parse(redshift.apply(cells))) < STAR_REDSHIFT)
                .or(where("parallax|plx|pmra|pmdec?", nonzero))
                .or(where("spreadmodel.?", between(-STAR_SPREAD, STAR_SPREAD).and(nonzero)));
        for (Brightness psf : list.brightnesses()) {
            ToDoubleFunction<LineCells> excess = cells -> psf.in(cells) - total.in(cells);
            if (psf.isPsfOf(total)
                    && list.firstRows().stream().mapToDouble(excess).anyMatch(each -> each > 2 * STAR_PSF_EXCESS)) {
                star = star.or(
                        cells -> excess.applyAsDouble(cells) > -1 && excess.applyAsDouble(cells) < STAR_PSF_EXCESS);
            }
        }
        return star;
    }

    Predicate<LineCells> noMember() {
        return where(MEMBERSHIP, between(0, Math.nextDown(0.5)).or(Flags::isNo))
                .or(where(MEMBERSHIP + "|" + CLASS, like("non?.?member|(fore|back)ground.*|[fb]g|field|interloper")));
    }

    /** Velocities are compared with each other alone, since they may be cz, relativistic, or relative to the cluster. */
    Predicate<LineCells> offVelocity() {
        IntPredicate inThousands = place ->
                list.firstCells(place).filter(between(1e3, 1e6)).distinct().count() > 2;
        IntStream misnamed = list.places("z|redshift|v").filter(inThousands);
        int place =
                IntStream.concat(list.places(VELOCITY), misnamed).findFirst().orElse(-1);
        if (place < 0) {
            return cells -> false;
        }
        Predicate<String> isNull = like("-?(0|9{3,})(\\.9+)?");
        String thousands = mostlyHolds(place, "\\d{1,3}[,. ]\\d{3}([,.]\\d+)?") ? "[,. ](?=\\d{3})" : "";
        ToDoubleFunction<LineCells> overC = cells -> isNull.test(cells.text(place))
                ? Double.NaN
                : Numbers.parse(Numbers.bare(cells.text(place)).replaceFirst(thousands, "")) / Cosmology.LIGHT_KM_PER_S;
        DoubleStream.Builder all = DoubleStream.builder();
        list.forEach(cells -> all.add(overC.applyAsDouble(cells)));
        double cluster = MemberChecks.commonest(all.build());
        double range = MemberChecks.SPECTROSCOPIC_RANGE * (1 + cluster);
        return cells -> Math.abs(overC.applyAsDouble(cells) - cluster) > range;
    }

    Predicate<LineCells> where(String stems, Predicate<String> test) {
        return anyOf(list.places(stems), test);
    }

    /** A code is known only by the column holding little else, since type 6 may as well be a spiral galaxy. */
    private Predicate<LineCells> coded(String stems, String others, String star) {
        IntPredicate holdsCodes =
                place -> list.firstCells(place).anyMatch(like(others)) && mostlyHolds(place, others + "|" + star);
        return anyOf(list.places(stems).filter(holdsCodes), like(star));
    }

    private boolean mostlyHolds(int place, String words) {
        return 5 * list.firstCells(place).filter(like(words)).count()
                > 4 * list.firstCells(place).count();
    }

    private static Predicate<LineCells> anyOf(IntStream places, Predicate<String> test) {
        List<Integer> tested = places.boxed().toList();
        return cells -> tested.stream().map(cells::text).anyMatch(test);
    }

    /** Also as Python prints bytes, b'PSF'. */
    private static Predicate<String> like(String words) {
        return Pattern.compile("(?i)(b')?(" + words + ")(\\.0+)? *'?").asMatchPredicate();
    }

    private static Predicate<String> between(double least, double most) {
        return cell -> Numbers.parse(cell) >= least && Numbers.parse(cell) <= most;
    }
}

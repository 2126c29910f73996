package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.io.table.Brightness;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Flags;
import fiji.plugin.fsq.io.table.RowParser;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ways in which a survey's table says that a row is a star, or no member. Columns go by their names' stems. */
final class SurveyMarks {
    /** One reason to leave rows out, with the lines that it took. */
    record Mark(Predicate<LineCells> test, String reason, Consumer<String> listener, RemarkTally lines) {
        Mark(Predicate<LineCells> test, String reason, Consumer<String> listener) {
            this(test, reason, listener, new RemarkTally("line"));
        }

        boolean takes(LineCells cells) {
            boolean marked = test.test(cells);
            if (marked) {
                lines.add(cells.line().number());
            }
            return marked;
        }

        void report() {
            lines.report(listener, "Left out because " + reason + ": %s.");
        }
    }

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
    private static final double STAR_REDSHIFT = 0.003;

    private static final double LIGHT_KM_PER_S = 299_792.458;

    private SurveyMarks() {}

    static List<Mark> of(PositionList list, Brightness brightness) {
        Predicate<LineCells> outsider = anyCell(
                        list.places(MEMBERSHIP + "|" + CLASS),
                        like("non?.?member|(fore|back)ground.*|[fb]g|field|interloper"))
                .or(anyCell(list.places(MEMBERSHIP), between(0, 0.499).or(Flags::isNo)));
        return List.of(
                new Mark(classedAsStar(list), "the list classes it as a star", list.remarks()::warn),
                new Mark(
                        measuredAsStar(list, brightness),
                        "its shape, motion or spectrum is that of a star",
                        list.remarks()::warn),
                new Mark(outsider, "the list says that it is no member", list.remarks()::note),
                new Mark(
                        offVelocity(list),
                        "its velocity puts it in the foreground or background of the cluster",
                        list.remarks()::warn));
    }

    private static Predicate<LineCells> classedAsStar(PositionList list) {
        return anyCell(
                        list.places(STELLARITY),
                        between(Math.nextUp(SURELY_A_STAR), 1).or(Flags::isYes))
                .or(anyCell(list.places(".*extendedness(value)?|isgalaxy|(is)?extended|sgflag"), Flags::isNo))
                .or(anyCell(
                        list.places(CLASS),
                        like("(foreground |fg |bright )?star|stellar|psf|point.?source|qso|(pm|v|wd|eb|\\*)?\\*")))
                // The codes of SDSS; of letters; of COSMOS and DES; of DES since; of UKIDSS and VISTA.
                .or(coded(list, CLASS, "[03]", "6"))
                .or(coded(list, CLASS, "g", "s"))
                .or(coded(list, "(mu|modest)class", "[013]", "2"))
                .or(anyCell(list.places("extendedclass.*|ext(mash|coadd)"), between(0, 1)))
                .or(anyCell(list.places("mergedclass"), between(-2, -1)));
    }

    /** A code is known only by the column holding nothing else, since type 6 may as well be a spiral galaxy. */
    private static Predicate<LineCells> coded(PositionList list, String stems, String others, String star) {
        return anyCell(
                list.places(stems)
                        .filter(place -> list.firstCells(place).anyMatch(like(others))
                                && list.firstCells(place).allMatch(like(others + "|" + star))),
                like(star));
    }

    private static Predicate<LineCells> measuredAsStar(PositionList list, Brightness brightness) {
        List<Brightness> psf = list.brightnesses().stream()
                .filter(other -> other.isPsfOf(brightness))
                .filter(other -> list.firstRows().stream()
                        .anyMatch(cells -> other.in(cells) - brightness.in(cells) > 2 * STAR_PSF_EXCESS))
                .toList();
        Predicate<String> nonzero = cell -> Math.abs(Numbers.parse(cell)) > 0 && !RowParser.isNull(cell);
        Predicate<LineCells> fromSpectrum =
                anyCell(list.places("zconf|conf|confid|qf|zq|qz|zqual(ity)?"), between(2, 9));
        return anyCell(list.places("parallax|plx|pmra|pmdec?"), nonzero)
                .or(anyCell(
                        list.places("spreadmodel.?"),
                        between(-STAR_SPREAD, STAR_SPREAD).and(nonzero)))
                .or(cells -> psf.stream()
                        .mapToDouble(other -> other.in(cells) - brightness.in(cells))
                        .anyMatch(excess -> excess > -1 && excess < STAR_PSF_EXCESS))
                .or(cells -> {
                    // A bare 0 stands for no redshift.
                    String redshift = list.columns().text(cells, ColumnRole.Z);
                    return Math.abs(Numbers.parse(redshift)) < STAR_REDSHIFT
                            && (nonzero.test(redshift) || fromSpectrum.test(cells));
                });
    }

    /** Velocities are compared with each other alone, since they may be cz, relativistic, or relative to the cluster. */
    private static Predicate<LineCells> offVelocity(PositionList list) {
        IntStream misnamed = list.places("z|redshift|v")
                .filter(place -> list.firstCells(place)
                                .filter(between(1e3, 1e6))
                                .distinct()
                                .count()
                        > 2);
        int place =
                IntStream.concat(list.places(VELOCITY), misnamed).findFirst().orElse(-1);
        if (place < 0) {
            return cells -> false;
        }
        ToDoubleFunction<LineCells> overC = cells -> cells.text(place).matches("[+-]?(0|9{3,})(\\.[09]*)?")
                ? Double.NaN
                : Numbers.parse(Numbers.bare(cells.text(place))) / LIGHT_KM_PER_S;
        DoubleStream.Builder all = DoubleStream.builder();
        list.forEach((cells, position) -> all.add(overC.applyAsDouble(cells)));
        double cluster = MemberChecks.commonest(
                all.build().filter(Double::isFinite).sorted().toArray());
        return cells ->
                Math.abs(overC.applyAsDouble(cells) - cluster) > MemberChecks.SPECTROSCOPIC_RANGE * (1 + cluster);
    }

    static Predicate<LineCells> anyCell(IntStream places, Predicate<String> test) {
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

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A column that says how bright a galaxy is.
 *
 * @param scale MAG, FLUX or LOG_FLUX
 */
public record Brightness(Column column, ColumnRole scale) {
    /** Beyond it lie the nulls, such as 99. */
    static final double FAINTEST = 50;

    /** The range in which the median galaxy of a cluster lies, as an apparent magnitude or minus an absolute one. */
    private static final double BRIGHTEST_MEDIAN = 12;

    private static final double FAINTEST_MEDIAN = 30;

    /** No cluster's galaxies span more magnitudes, leaving aside a twentieth at either end. */
    private static final double WIDEST_SPAN = 12;

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]++)[)\\]]");
    private static final String MAGNITUDE_UNIT = "(?:ab|st|vega)?mags?(?:ab)?|ab|vega";
    private static final String FLUX_UNIT =
            ".*(?:jy|jansky|maggy|maggies|mgy|erg|lsun|sollum|flux).*|ct|counts?|adu|e|electrons?";

    /** Errors, flags, surface brightnesses and other measures that only have the word in their names. */
    private static final Pattern SOMETHING_ELSE =
            Pattern.compile("(?:de|q|n|l|o|a|mu|sb)[_ ].*|[eds](?:mag|flux).*|f_\\w*mag|.*(?:mag|flux)_?e|flux.*corr?"
                    + "|.*(?:magnif|radius|ratio|frac|zero|depth|thresh).*");

    /** These are in magnitudes too, but a galaxy's own can have such a word in its name. */
    private static final Pattern DIFFERENCE =
            Pattern.compile("[a-z]\\w{0,5}-[a-z]\\w{0,5}|.*(?:colou?r|extin|ebv|corr?$).*|e");

    private static final Pattern MAGNITUDE =
            Pattern.compile(".*(?<!i(?=mage))mag.*|m|m_?(?:f?\\d{3,4}[a-z]*|[ugrizyjhkbv]s?|ab)");
    private static final Pattern FLUX =
            Pattern.compile(".*(?:flux|fnu|(?<!co)lum).*|l|f_(?:f?\\d{3,4}[a-z]*|[ugrizyjhkbv]s?)");
    private static final Pattern BAND = Pattern.compile("(?:.*_)?f\\d{3,4}(?:w2?|m|lp)(?:_.*)?");
    private static final Pattern LETTER = Pattern.compile("(?:[ugrizyjhkbv]|ks|[ri]c)(?:[ _-]band)?");
    private static final Pattern FILTER = Pattern.compile(
            "f\\d{3,4}(?:w|m|lp)|^[ugrizyjhkbv](?=_|k?mag|mean|kron|psf|petro|$)|(?<=_|mag)[ugrizyjhkbv]$");
    private static final Pattern BLUE =
            Pattern.compile("(?:.*[^a-z]|m|mag)?(?:f(?:[23]\\d\\d)[wm]|[fn]?uv?)(?:[^a-z].*|mag.*)?");

    /** In an aperture or at the peak, of a point source, or in the mid-infrared. */
    private static final Pattern PARTIAL =
            Pattern.compile(".*(?:psf|fib|aper|ap_?(?:flux|mag)|max|peak|w[1-4]|irac|gaia).*");

    /** All the words of a whole galaxy's light. */
    private static final Pattern FAMILIAR = Pattern.compile(
            "(?:ab|mag(?:nitude)?|flux|lum(?:inosity)?|log|tot(?:al)?|auto|best|kron|petro|iso(?:photal)?|c?model|gal(?:axy)?|\\w$)*+");

    /** The one that was given the role. */
    public static Optional<Brightness> in(Columns columns) {
        return columns.roles().keySet().stream()
                .filter(ColumnRole::isBrightness)
                .findFirst()
                .map(scale -> new Brightness(columns.get(scale), scale));
    }

    /** All that a table has. */
    public static List<Brightness> among(Stream<Column> columns) {
        return columns.flatMap(column -> of(column).stream()).toList();
    }

    /** By its unit, or else its UCD, or else its name. Where that is only a filter's, the values tell. */
    static Optional<Brightness> of(Column column) {
        String name = bare(column);
        Optional<ColumnRole> scale = stated(column).or(() -> named(column));
        boolean somethingElse = column.name().isAside()
                || SOMETHING_ELSE.matcher(name).matches()
                || column.ucd().matches("stat.error.*|phot.color.*|phys.absorption.*|phot.mag.sb.*")
                || unit(column).mentions("arcsec2?|pix(?:el)?")
                || scale.equals(Optional.of(ColumnRole.MAG))
                        && DIFFERENCE.matcher(name).matches()
                        && !areMagnitudes(column);
        if (name.matches("log(?:10)?_?(?:l|lum.*|flux.*)")
                || name.startsWith("log") && stated(column).isPresent()) {
            scale = Optional.of(ColumnRole.LOG_FLUX);
        }
        return scale.filter(known -> !somethingElse).map(known -> new Brightness(column, known));
    }

    static Optional<ColumnRole> stated(Column column) {
        ColumnName unit = unit(column);
        if (unit.mentions(MAGNITUDE_UNIT) || unit.mentions(FLUX_UNIT)) {
            return Optional.of(unit.mentions(MAGNITUDE_UNIT) ? ColumnRole.MAG : ColumnRole.FLUX);
        }
        return Optional.of(column.ucd().contains(".mag") ? ColumnRole.MAG : ColumnRole.FLUX)
                .filter(scale ->
                        column.ucd().matches("(?:phot.mag|phys.magabs|phot.flux|phot.count|phys.luminosity).*"));
    }

    private static Optional<ColumnRole> named(Column column) {
        String name = bare(column);
        // A single letter names a size or a redshift as often as a band.
        boolean band = BAND.matcher(name).matches() || LETTER.matcher(name).matches();
        if (MAGNITUDE.matcher(name).matches()
                || band && areMagnitudes(column) && !FLUX.matcher(name).matches()) {
            return Optional.of(ColumnRole.MAG);
        }
        return Optional.of(ColumnRole.FLUX)
                .filter(flux ->
                        FLUX.matcher(name).matches() || BAND.matcher(name).matches());
    }

    /** Whether nothing but its values tells fluxes from magnitudes. */
    boolean isGuessed() {
        String name = bare(column);
        return stated(column).isEmpty()
                && scale != ColumnRole.LOG_FLUX
                && !MAGNITUDE.matcher(name).matches()
                && !FLUX.matcher(name).matches();
    }

    /** Apparent or absolute ones, among which there may be nulls. */
    static boolean areMagnitudes(Column column) {
        Percentile known = percentiles(
                column.numbers().filter(value -> Math.abs(value) < 90 && (value % 1 != 0 || Math.abs(value) > 9)));
        double median = Math.abs(known.evaluate(50));
        return median > BRIGHTEST_MEDIAN
                && median < FAINTEST_MEDIAN
                && known.evaluate(95) - known.evaluate(5) < WIDEST_SPAN
                && column.holds(0.5, cell -> !(Math.abs(Numbers.parse(cell)) > 100));
    }

    /** Most fluxes are near the low end, whereas most magnitudes are nearer to the faint end. */
    static boolean areMostlyLow(Column column) {
        Percentile known = percentiles(column.numbers());
        return known.evaluate(50) < known.evaluate(5) + (known.evaluate(95) - known.evaluate(5)) / 3;
    }

    /** Whether they could be magnitudes with a zero point of their own. */
    static boolean areRelativeMagnitudes(Column column) {
        Percentile known = percentiles(column.numbers().filter(value -> Math.abs(value) < 90));
        double span = known.evaluate(95) - known.evaluate(5);
        return span > 0.5 && span < WIDEST_SPAN && !areMostlyLow(column);
    }

    /** A cluster's galaxies are faint in the ultraviolet whatever their mass, and wider than a star or a fiber. */
    boolean missesLight() {
        String text = ColumnName.folded(column.name().text());
        return BLUE.matcher(text).matches() || PARTIAL.matcher(text).matches();
    }

    /** Whether its name has neither a filter nor familiar words alone, as that of a bulge or of a matched star. */
    boolean isStrange() {
        return filter().isEmpty() && !FAMILIAR.matcher(column.name().stem()).matches();
    }

    /** VizieR calls Pan-STARRS's PSF magnitude imag, and its Kron magnitude iKmag. */
    public boolean isPsfOf(Brightness total) {
        String name = bare(column);
        boolean psf = column.name().mentions(".*psf.*")
                || name.matches("[grizy]mag") && total.column.isCalled(name.charAt(0) + "kmag");
        return psf && !total.missesLight() && scale == total.scale && filter().equals(total.filter());
    }

    /** Whether the two are measured alike, through different filters. */
    public boolean makesColorWith(Brightness other) {
        return !missesLight()
                && !filter().equals(other.filter())
                && FILTER.matcher(bare(column))
                        .replaceFirst("")
                        .equals(FILTER.matcher(bare(other.column)).replaceFirst(""));
    }

    /** A row's magnitude, or NaN if its cell holds no number, or one that stands for none. A flux gives an arbitrary zero. */
    public double in(LineCells cells) {
        return magnitudeOf(column.numberIn(cells));
    }

    /** The same, but text that is neither a null nor a limit is an error. */
    public double requiredIn(LineCells cells) {
        String cell = column.in(cells);
        if (!Numbers.isNumber(Numbers.bare(cell))
                && !Numbers.isNull(cell)
                && !cell.matches("(?i)[<>].*|[+-]?inf(inity)?|indef")) {
            throw cells.wrong(cell, "the magnitude", "a number");
        }
        return in(cells);
    }

    double magnitudeOf(double value) {
        return switch (scale) {
            case FLUX -> value > 0 ? -2.5 * Math.log10(value) : Double.NaN;
            case LOG_FLUX -> Math.abs(value) < 2 * FAINTEST - 1 ? -2.5 * value : Double.NaN;
            default -> Math.abs(value) <= FAINTEST ? value : Double.NaN;
        };
    }

    private String filter() {
        Matcher filter = FILTER.matcher(bare(column));
        return filter.find() ? filter.group() : "";
    }

    private static String bare(Column column) {
        return BRACKETS.matcher(ColumnName.folded(column.name().text()))
                .replaceAll("")
                .strip();
    }

    /** What stands in brackets, or apart from the name. */
    private static ColumnName unit(Column column) {
        return ColumnName.of(BRACKETS.matcher(column.name().text())
                .results()
                .map(unit -> unit.group(1))
                .collect(Collectors.joining(" ", "", " " + column.unit())));
    }

    private static Percentile percentiles(DoubleStream values) {
        Percentile percentiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentiles.setData(values.toArray());
        return percentiles;
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that may say how bright a galaxy is, by its name or its unit. */
public record Brightness(ColumnName name, int place, Scale scale) {
    /** What the values are. */
    public enum Scale {
        MAGNITUDE,
        /** Or a luminosity, or anything else in proportion to it. */
        FLUX,
        LOG_FLUX,
        /** The name is only a filter's, so the values must tell. */
        BAND
    }

    /** Beyond it lie the nulls, such as 99. */
    public static final double FAINTEST = 50;

    private static final Pattern UNIT = Pattern.compile("[(\\[]([^()\\[\\]]++)[)\\]]");
    private static final Pattern MAGNITUDE_UNIT = Pattern.compile("(?:ab|st|vega)? ?mags?(?: ?ab)?|ab|vega");
    private static final Pattern FLUX_UNIT = Pattern.compile(
            ".*(?:jy|jansky|maggy|maggies|mgy|erg|lsun|sollum|flux).*|(?:ct|counts?|adu|e-?|electrons?)(?: ?/ ?s| s-1)?");

    /** Errors, flags, limits, colors, extinctions and surface brightnesses. */
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            "(?:e|d|de|s|q|n|l|o|a|mu|sb)[_ ].*|[eds](?:mag|flux).*|f_\\w*mag|.*(?:mag|flux)_?e|[a-z]\\w{0,5}-[a-z]\\w{0,5}"
                    + "|.*(?:err|sig|unc|ivar|snr|flag|lim|colou?r|extin|ebv|e\\(|magnif|radius|ratio|frac|corr?$|zero|/ ?arcsec).*");

    private static final Pattern MAGNITUDE =
            Pattern.compile(".*(?<!i(?=mage))mag.*|m|m_?(?:f?\\d{3,4}[a-z]*|[ugrizyjhkbv]s?|ab)");
    private static final Pattern FLUX =
            Pattern.compile(".*(?:flux|fnu|(?<!co)lum).*|l|f_(?:f?\\d{3,4}[a-z]*|[ugrizyjhkbv]s?)");
    private static final Pattern BAND = Pattern.compile("(?:.*_)?f\\d{3,4}(?:w2?|m|lp)(?:_.*)?|[ugrizyjhkbv]|ks|[ri]c");
    private static final Pattern BLUE =
            Pattern.compile("(?:.*[^a-z]|m|mag)?(?:f(?:[23]\\d\\d)[wm]|[fn]?uv?)(?:[^a-z].*|mag.*)?");

    /** In an aperture or at the peak, of a point source, or in the mid-infrared. */
    private static final Pattern PARTIAL =
            Pattern.compile(".*(?:psf|fib|aper|ap_?(?:flux|mag)|max|peak|w[1-4]|irac|gaia).*");

    private static final Pattern FILTER = Pattern.compile(
            "f\\d{3,4}(?:w|m|lp)|^[ugrizyjhkbv](?=_|k?mag|mean|kron|psf|petro|$)|(?<=_|mag)[ugrizyjhkbv]$");

    /** Those of a table. Magnitudes come before fluxes, a plain name before a band, and those that miss much light last. */
    public static List<Brightness> among(List<ColumnName> given, Columns columns) {
        // VizieR calls Pan-STARRS's PSF magnitude imag, and its Kron magnitude iKmag.
        List<ColumnName> names = given.stream()
                .map(name -> name.stem().matches("[grizy]mag")
                                && given.stream()
                                        .anyMatch(other ->
                                                other.stem().equals(name.stem().charAt(0) + "kmag"))
                        ? ColumnName.of(name.text() + " (PSF)")
                        : name)
                .toList();
        return IntStream.range(0, names.size())
                .filter(place -> !columns.uses(place))
                .boxed()
                .flatMap(place ->
                        scaleOf(names.get(place)).map(scale -> new Brightness(names.get(place), place, scale)).stream())
                .sorted(Comparator.comparing(Brightness::missesLight)
                        .thenComparing(Brightness::scale)
                        .thenComparingInt(column -> ColumnRole.MAG.rankOf(column.name.stem())))
                .toList();
    }

    /** By the unit alone, which outranks the name. */
    static Optional<Scale> byUnit(String name) {
        for (MatchResult unit : UNIT.matcher(ColumnName.folded(name)).results().toList()) {
            if (MAGNITUDE_UNIT.matcher(unit.group(1)).matches()) {
                return Optional.of(Scale.MAGNITUDE);
            }
            if (FLUX_UNIT.matcher(unit.group(1)).matches()) {
                return Optional.of(Scale.FLUX);
            }
        }
        return Optional.empty();
    }

    private static Optional<Scale> scaleOf(ColumnName name) {
        String whole = ColumnName.folded(name.text());
        String bare = bare(name);
        if (SOMETHING_ELSE.matcher(whole).matches()
                || SOMETHING_ELSE.matcher(bare).matches()) {
            return Optional.empty();
        }
        Optional<Scale> stated = byUnit(whole);
        if (bare.startsWith("log") && (stated.isPresent() || bare.matches("log(?:10)?_?(?:l|lum.*|flux.*)"))) {
            return Optional.of(Scale.LOG_FLUX);
        }
        if (stated.isPresent()) {
            return stated;
        }
        if (MAGNITUDE.matcher(bare).matches()) {
            return Optional.of(Scale.MAGNITUDE);
        }
        if (FLUX.matcher(bare).matches()) {
            return Optional.of(Scale.FLUX);
        }
        return BAND.matcher(bare).matches() && name.unit().isEmpty() ? Optional.of(Scale.BAND) : Optional.empty();
    }

    /** A cluster's galaxies are faint in the ultraviolet whatever their mass, and wider than a star or a fiber. */
    private boolean missesLight() {
        String text = ColumnName.folded(name.text());
        return BLUE.matcher(text).matches() || PARTIAL.matcher(text).matches();
    }

    public boolean isPsfOf(Brightness total) {
        return ColumnName.folded(name.text()).contains("psf")
                && !total.missesLight()
                && scale == total.scale
                && filter().equals(total.filter());
    }

    /** Whether the two are measured alike, through different filters. */
    public boolean makesColorWith(Brightness other) {
        return !missesLight()
                && !filter().equals(other.filter())
                && FILTER.matcher(bare(name))
                        .replaceFirst("")
                        .equals(FILTER.matcher(bare(other.name)).replaceFirst(""));
    }

    private String filter() {
        Matcher filter = FILTER.matcher(bare(name));
        return filter.find() ? filter.group() : "";
    }

    private static String bare(ColumnName name) {
        return UNIT.matcher(ColumnName.folded(name.text())).replaceAll("").strip();
    }

    public Brightness as(Scale settled) {
        return new Brightness(name, place, settled);
    }

    /** A row's magnitude, or NaN if its cell holds no number, or one that stands for none. A flux gives an arbitrary zero. */
    public double in(LineCells cells) {
        double value =
                RowParser.isNull(cells.text(place)) ? Double.NaN : Numbers.parse(Numbers.bare(cells.text(place)));
        return switch (scale) {
            case FLUX -> value > 0 ? -2.5 * Math.log10(value) : Double.NaN;
            case LOG_FLUX -> Math.abs(value) < 2 * FAINTEST - 1 ? -2.5 * value : Double.NaN;
            case MAGNITUDE, BAND -> Math.abs(value) <= FAINTEST ? value : Double.NaN;
        };
    }

    /** The same, but text that is neither a null nor a limit is an error. */
    public double requiredIn(LineCells cells) {
        String cell = cells.text(place);
        if (!Numbers.isNumber(Numbers.bare(cell))
                && !RowParser.isNull(cell)
                && !cell.matches("(?i)[<>].*|[+-]?inf(inity)?|indef")) {
            throw cells.wrong(cell, "the magnitude", "a number");
        }
        return in(cells);
    }
}

package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The role that a column's UCD, unit, name and values speak for most, and the sum of their weights. */
record Claim(Column column, ColumnRole role, int weight) {
    /** A usual name weighs this, less its rank among them. */
    private static final int USUAL_NAME = 50;

    /** A name that has the role's word among others that we do not know. */
    private static final int MENTION = 10;

    /** A coordinate whose other one is there too. */
    private static final int PAIRED = 50;

    private static final int GENERAL_UCD = 20;
    private static final int TELLING_UCD = 80;

    /** For each coordinate, the words for it and, in the same order, for the other one. */
    private static final Map<ColumnRole, List<String>> WORDS = Map.of(
            ColumnRole.X, List.of("x"),
            ColumnRole.Y, List.of("y"),
            ColumnRole.RA, List.of("ra", "ra", "ra", "alpha", "rightascension"),
            ColumnRole.DEC, List.of("dec", "de", "decl", "delta", "declination"));

    /** What is left of a coordinate's name if it is an error, a motion, a bound, or another thing's position. */
    private static final Pattern NO_POSITION =
            Pattern.compile("[eds]|(?:pm|src|sou|mod|lens|cl|ref|res).*|.*(?:off|diff|min|max|bbox|init|pred|model).*");

    /** The words of a redshift's bounds and quality, of the lens's redshift, of the z band, and of other measures. */
    private static final String NO_REDSHIFT = "[a-y]|ks|mu|ratio|[lu]\\d++|0?25|160?|840?|975|95"
            + "|z?(?:lo|low|lower|hi|high|up|upper|inf|sup|std|width|cl|cluster|lens|form)"
            + "|.*(?:min|max|qual|conf|odds|risk|prob|mag|flux|mass|radius|fwhm|size|class|ellip|kappa|gamma).*";

    /** The weightiest first. A column that nothing speaks for has none. */
    static List<Claim> among(List<Column> columns) {
        Set<String> stems = columns.stream().map(column -> column.name().stem()).collect(Collectors.toSet());
        Set<ColumnRole> usual =
                stems.stream().flatMap(stem -> ColumnRole.named(stem).stream()).collect(Collectors.toSet());
        return columns.stream()
                .map(column -> of(column, stems, usual))
                .filter(claim -> claim.weight > 0)
                .sorted(Comparator.comparingInt(Claim::weight).reversed())
                .toList();
    }

    /** Whether neither its values, nor its unit, nor a word of its name speak against it. */
    static boolean couldBeRedshifts(Column column) {
        return !column.name().isAside()
                && !column.name().mentions(NO_REDSHIFT)
                && column.positionUnit().isEmpty()
                && Brightness.of(column).isEmpty()
                && RedshiftColumns.couldBe(column);
    }

    /** Whether only a word of its name speaks for it. */
    boolean isWeak() {
        return weight <= MENTION;
    }

    private static Claim of(Column column, Set<String> stems, Set<ColumnRole> usual) {
        String stem = column.name().stem();
        Map<ColumnRole, Integer> weights = new EnumMap<>(ColumnRole.class);
        Optional<ColumnRole> named = ColumnRole.named(stem).map(role -> withBrackets(role, column));
        if (named.isPresent()) {
            ColumnRole role = named.get();
            boolean paired = role.isPosition() && usual.contains(other(role)) && (column.varies() || !role.isSky());
            int foreign = column.fullName().foreign().isPresent() ? 1 : 0;
            weights.put(role, USUAL_NAME - role.rankOf(stem) - foreign + (paired ? PAIRED : 0));
        } else if (!column.name().isAside()) {
            mentionedCoordinate(column, stems).ifPresent(role -> weights.put(role, MENTION + PAIRED));
            mentionedRedshift(column, stems).ifPresent(role -> weights.put(role, MENTION));
        }
        return Stream.of(ColumnRole.values())
                .map(role -> new Claim(column, role, weights.getOrDefault(role, 0) + byUcd(column.ucd(), role)))
                .max(Comparator.comparingInt(Claim::weight))
                .orElseThrow()
                .inItsUnit();
    }

    private static int byUcd(String ucd, ColumnRole role) {
        return switch (role) {
            case RA, DEC -> {
                int weight = ucd.endsWith("main") ? TELLING_UCD : GENERAL_UCD;
                yield ucd.replace('_', '.').startsWith("pos.eq." + Text.key(role)) ? weight : 0;
            }
            case Z -> ucd.matches("src.redshift(;meta.main)?") ? GENERAL_UCD : 0;
            case Z_PHOT -> ucd.startsWith("src.redshift.phot") ? TELLING_UCD : 0;
            default -> 0;
        };
    }

    /** As in "Redshift (phot)". */
    private static ColumnRole withBrackets(ColumnRole role, Column column) {
        return role == ColumnRole.Z && column.name().mentions("phot.*|model") ? ColumnRole.Z_PHOT : role;
    }

    /** RA in arcsec is an offset, x in degrees is RA, and z in magnitudes is a band. */
    private Claim inItsUnit() {
        FileUnit unit = column.positionUnit().map(FileUnit::base).orElse(FileUnit.PIXEL);
        boolean onSky = unit == FileUnit.DEGREE && column.isCalled("[xy](?:win|peak|psf|model)?");
        ColumnRole stated =
                switch (role) {
                    case RA -> unit == FileUnit.ARCSEC ? ColumnRole.X : role;
                    case DEC -> unit == FileUnit.ARCSEC ? ColumnRole.Y : role;
                    case X -> onSky ? ColumnRole.RA : role;
                    case Y -> onSky ? ColumnRole.DEC : role;
                    case Z -> Brightness.stated(column).orElse(role);
                    default -> role;
                };
        return new Claim(column, stated, weight);
    }

    /** Such as sky_centroid.ra beside sky_centroid.dec, with a value of its own in most rows. */
    private static Optional<ColumnRole> mentionedCoordinate(Column column, Set<String> stems) {
        return Stream.of(ColumnRole.RA, ColumnRole.DEC, ColumnRole.X, ColumnRole.Y)
                .filter(role -> role.isSky() || column.name().mentions(Text.key(role)))
                .filter(role -> IntStream.range(0, WORDS.get(role).size())
                        .anyMatch(i -> isPaired(
                                column.name().stem(),
                                WORDS.get(role).get(i),
                                WORDS.get(other(role)).get(i),
                                stems)))
                .findFirst()
                .filter(role -> column.varies());
    }

    private static boolean isPaired(String stem, String word, String otherWord, Set<String> stems) {
        return IntStream.of(stem.indexOf(word), stem.lastIndexOf(word))
                .filter(start -> start >= 0)
                .anyMatch(start -> {
                    String before = stem.substring(0, start);
                    String after = stem.substring(start + word.length());
                    return stems.contains(before + otherWord + after)
                            && !NO_POSITION.matcher(before + after).matches();
                });
    }

    /** Such as z_spec_dr3 or z_UNCOVER, but not fwhm_z beside fwhm_r. Unless it says otherwise, it is an estimate. */
    private static Optional<ColumnRole> mentionedRedshift(Column column, Set<String> stems) {
        ColumnName name = column.name();
        boolean mentioned = name.stem().startsWith("z")
                || name.words().stream()
                        .flatMap(word -> ColumnRole.named(word).stream())
                        .anyMatch(ColumnRole::isRedshift);
        boolean band = name.mentions("z")
                && Stream.of("g", "r", "i", "y")
                        .anyMatch(other -> stems.contains(name.stem().replace("z", other)));
        if (!mentioned || band || !couldBeRedshifts(column)) {
            return Optional.empty();
        }
        return Optional.of(RedshiftColumns.isOfSpectra(column) ? ColumnRole.Z : ColumnRole.Z_PHOT);
    }

    private static ColumnRole other(ColumnRole coordinate) {
        return switch (coordinate) {
            case X -> ColumnRole.Y;
            case Y -> ColumnRole.X;
            case RA -> ColumnRole.DEC;
            default -> ColumnRole.RA;
        };
    }
}

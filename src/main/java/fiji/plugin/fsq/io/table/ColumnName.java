package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A header's cell, taken apart: "RA (J2000) [deg]" has the stem "ra" and the unit degree.
 *
 * @param foreign a unit or an equinox in it that cannot be read, such as kpc or B1950
 */
public record ColumnName(String text, String stem, Optional<FileUnit> unit, Optional<String> foreign) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern JOINED_SUFFIX =
            Pattern.compile("(?<=^(?:ra|dec|de|x|y))(?=[jb]?\\d{4}|deg|pix|arcsec)");
    private static final Pattern ARCSEC_MARK = Pattern.compile("″|''|(?<=[(\\[])\"");
    private static final Pattern SOURCE_EXTRACTOR = Pattern.compile("([xy](?:win)?)_(image|world)");
    private static final Pattern FIELDS =
            Pattern.compile("\\b([dh])(?:[dh]|eg)?[: ]m(?:m|in)?[: ]s(?:s|ec)?(?:\\.s++)?\\b");
    private static final Pattern BAND =
            Pattern.compile("(?:m|mag)?f\\d{3,4}(?:w|m|lp)(?:mag)?|[a-z]{1,2}mag|mag[a-z]{1,2}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FILLERS = Set.of(
            "j2000", "2000", "icrs", "fk5", "hms", "observed", "measured", "days", "day", "d", "in", "no", "obs");
    private static final Set<String> OBSERVED = Set.of("obs", "observed", "measured");
    private static final Set<String> FOREIGN =
            Set.of("b1950", "1950", "fk4", "kpc", "mpc", "pc", "mm", "cm", "um", "inch");

    public static ColumnName of(String text) {
        String fields = FIELDS.matcher(folded(text)).replaceAll(" $1ms ");
        String plain = ARCSEC_MARK.matcher(fields).replaceAll(" arcsec ").replace("°", " deg ");
        Matcher sourceExtractor = SOURCE_EXTRACTOR.matcher(plain);
        if (sourceExtractor.matches()) {
            plain = sourceExtractor.group(1) + ("image".equals(sourceExtractor.group(2)) ? " pixel" : " deg");
        }
        List<String> all = words(plain);
        List<String> outside = words(BRACKETS.matcher(plain).replaceAll(" "));
        String stem = IntStream.range(0, outside.size())
                .filter(i -> !isQualifier(outside.get(i))
                        || i == 0 && !(outside.size() > 1 && OBSERVED.contains(outside.get(0))))
                .mapToObj(outside::get)
                .collect(Collectors.joining());
        return new ColumnName(
                text,
                stem,
                all.stream().flatMap(word -> FileUnit.named(word).stream()).findFirst(),
                all.stream().filter(FOREIGN::contains).findFirst());
    }

    /** In lower case, with the Turkish forms of i made plain. */
    public static String folded(String text) {
        return Numbers.inAscii(text).replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
    }

    /** RA and Dec in arcsec are offsets, and so x and y. */
    public Optional<ColumnRole> role() {
        if ("z".equals(stem) && Brightness.byUnit(text).isPresent()) {
            return Optional.of(ColumnRole.MAG);
        }
        boolean offset = unit.filter(stated -> stated.base() == FileUnit.ARCSEC).isPresent();
        return ColumnRole.named(BAND.matcher(stem).matches() ? "mag" : stem)
                .map(role -> offset && role.isSky() ? (role == ColumnRole.RA ? ColumnRole.X : ColumnRole.Y) : role);
    }

    ColumnName withStem(String plain) {
        return new ColumnName(text, plain, unit, foreign);
    }

    /** Such as x_model, but not flux. */
    boolean mentions(String word) {
        return words(folded(text)).contains(word);
    }

    private static boolean isQualifier(String word) {
        return FILLERS.contains(word)
                || FOREIGN.contains(word)
                || FileUnit.named(word).isPresent();
    }

    private static List<String> words(String text) {
        return PUNCTUATION
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .flatMap(JOINED_SUFFIX::splitAsStream)
                .toList();
    }
}

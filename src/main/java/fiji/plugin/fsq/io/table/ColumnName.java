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
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FILLERS =
            Set.of("j2000", "2000", "icrs", "fk5", "hms", "dms", "days", "day", "d", "in", "no", "obs");
    private static final Set<String> FOREIGN =
            Set.of("b1950", "1950", "fk4", "kpc", "mpc", "pc", "mm", "cm", "um", "inch");

    static ColumnName of(String text) {
        String plain = ARCSEC_MARK.matcher(folded(text)).replaceAll(" arcsec ").replace("°", " deg ");
        Matcher sourceExtractor = SOURCE_EXTRACTOR.matcher(plain);
        if (sourceExtractor.matches()) {
            plain = sourceExtractor.group(1) + ("image".equals(sourceExtractor.group(2)) ? " pixel" : " deg");
        }
        List<String> all = words(plain);
        List<String> outside = words(BRACKETS.matcher(plain).replaceAll(" "));
        String stem = IntStream.range(0, outside.size())
                .filter(i -> i == 0 || !isQualifier(outside.get(i)))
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
    Optional<ColumnRole> role() {
        boolean offset = unit.filter(stated -> stated.base() == FileUnit.ARCSEC).isPresent();
        return ColumnRole.named(stem)
                .map(role -> offset && role.isSky() ? (role == ColumnRole.RA ? ColumnRole.X : ColumnRole.Y) : role);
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

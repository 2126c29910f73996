package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A header's cell, taken apart: "RA (J2000) [deg]" has the stem "ra", and the words ra, j2000 and deg.
 *
 * @param words in lower case, those in brackets included
 */
public record ColumnName(String text, String stem, List<String> words) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]");
    private static final Pattern JOINED_SUFFIX =
            Pattern.compile("(?<=^(?:ra|dec|de|x|y))(?=[jb]?\\d{4}|deg|pix|arcsec)|(?<=^ra)(?=h$)");
    private static final Pattern ARCSEC_MARK = Pattern.compile("″|''|(?<=[(\\[])\"(?=[)\\]])");
    private static final Pattern SOURCE_EXTRACTOR = Pattern.compile("^([xy])(win|peak|psf|model)?_(image|world)\\b");
    private static final Pattern FIELDS =
            Pattern.compile("\\b([dh])(?:[dh]|eg)?[: ]m(?:m|in)?[: ]s(?:s|ec)?(?:\\.s++)?\\b");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern FILLER = Pattern.compile("j?2000|icrs|fk5|hms|days?|d|in|no|of|the");
    private static final Pattern OBSERVED = Pattern.compile("obs|observed|measured");
    private static final Pattern FOREIGN = Pattern.compile("b?1950|fk4|[km]?pc|[mcu]m|inch");

    /** How well a value is known, or a value of something else than the row's own object. */
    private static final Pattern ASIDE = Pattern.compile(
            "[eds] .*|(?:.* )?nn\\d?(?:ab)?(?:mag|flux)?(?: .*)?"
                    + "|.*(?:err|sig|unc(?!o)|rms|ivar|snr|chi2|flag|lim|neigh|nbr|nearest|closest|companion|bcg|bc?kg|backgr).*");

    public static ColumnName of(String text) {
        String fields = FIELDS.matcher(folded(text)).replaceAll(" $1ms ");
        String marked = ARCSEC_MARK.matcher(fields).replaceAll(" arcsec ").replace("°", " deg ");
        String plain = SOURCE_EXTRACTOR
                .matcher(marked)
                .replaceFirst(name -> "$1 $2 " + ("image".equals(name.group(3)) ? "pixel" : "deg"));

        List<String> outside = words(BRACKETS.matcher(plain).replaceAll(" ")).stream()
                .filter(word -> !OBSERVED.matcher(word).matches())
                .toList();
        String stem = Stream.concat(
                        outside.stream().limit(1), outside.stream().skip(1).filter(ColumnName::isTelling))
                .collect(Collectors.joining());
        return new ColumnName(text, stem, words(plain));
    }

    /** In lower case, with the Turkish forms of i made plain. */
    public static String folded(String text) {
        return Numbers.inAscii(text).replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
    }

    /** That of a position. */
    Optional<FileUnit> unit() {
        return words.stream()
                .flatMap(word -> FileUnit.named(word).stream())
                .min(Comparator.comparing(unit -> unit != FileUnit.DEGREE_FIELDS));
    }

    /** A unit or an equinox that cannot be read, such as kpc or B1950. */
    Optional<String> foreign() {
        return words.stream().filter(FOREIGN.asMatchPredicate()).findFirst();
    }

    /** Whether a whole word matches: x_model mentions x, but flux does not. */
    public boolean mentions(String pattern) {
        return words.stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }

    /** Whether it names an error, a flag, a limit, or a neighbor's value. */
    public boolean isAside() {
        return ASIDE.matcher(String.join(" ", words)).matches();
    }

    private static boolean isTelling(String word) {
        return !FILLER.matcher(word).matches()
                && !FOREIGN.matcher(word).matches()
                && FileUnit.named(word).isEmpty();
    }

    private static List<String> words(String text) {
        return PUNCTUATION
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .flatMap(JOINED_SUFFIX::splitAsStream)
                .toList();
    }
}
